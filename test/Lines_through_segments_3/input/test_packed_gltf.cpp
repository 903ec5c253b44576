// glTF under meshopt and Draco, as their own encoders write it.
#include "Gltf.h"

#include <draco/compression/encode.h>
#include <draco/mesh/triangle_soup_mesh_builder.h>
#include <meshoptimizer.h>

#include <array>

namespace {

constexpr std::array<float, 12> packed_points = {1, 2, 3, 4, 5, 6, 7, 0, 0, 0, 8, 0};
constexpr std::array<unsigned, 6> packed_corners = {0, 1, 2, 0, 2, 3};

// The faces of `Gltf::faces()`, in order, each from its least corner on. An encoder may change both.
std::string in_order(const std::string& faces) {
  std::vector<std::string> all;
  for (std::size_t at = 0; at < faces.size(); at += 7) {
    std::string face{faces[at], faces[at + 2], faces[at + 4]};
    std::rotate(face.begin(), std::min_element(face.begin(), face.end()), face.end());
    all.push_back(face);
  }
  std::sort(all.begin(), all.end());
  return testing::PrintToString(all);
}

// Adds a view whose own buffer does not exist.
std::string add_meshopt(Gltf& file, const std::string& data, const std::string& packing, const std::string& accessor) {
  return file.add(data, accessor,
                  R"(,"buffer":1,"extensions":{"EXT_meshopt_compression":{"buffer":0,"byteOffset":)" +
                      std::to_string(file.bytes.size()) + R"(,"byteLength":)" + std::to_string(data.size()) + "," +
                      packing + "}}");
}

Gltf under_meshopt(const std::string& filter, bool as_sequence, const std::string& stride = "12",
                   std::size_t lost = 0) {
  std::array<float, 12> points = packed_points;
  // The exponential filter takes a mantissa of 24 bits under an exponent of 8.
  std::array<std::int32_t, 12> scaled{};
  for (std::size_t k = 0; k < 12; ++k) scaled[k] = static_cast<std::int32_t>(4 * points[k]) - (2 << 24);
  if (filter == "EXPONENTIAL") std::memcpy(points.data(), scaled.data(), sizeof points);
  std::string vertices(1000, '\0'), indices(1000, '\0');
  const auto bytes = [](std::string& text) { return reinterpret_cast<unsigned char*>(text.data()); };
  vertices.resize(meshopt_encodeVertexBuffer(bytes(vertices), vertices.size(), points.data(), 4, 12) - lost);
  indices.resize(as_sequence ? meshopt_encodeIndexSequence(bytes(indices), indices.size(), packed_corners.data(), 6)
                             : meshopt_encodeIndexBuffer(bytes(indices), indices.size(), packed_corners.data(), 6));
  Gltf file;
  add_meshopt(file, vertices, R"("mode":"ATTRIBUTES","count":4,"filter":")" + filter + R"(","byteStride":)" + stride,
              R"("componentType":5126,"type":"VEC3","count":4)");
  add_meshopt(file, indices, R"("count":6,"byteStride":2,"mode":)"s + (as_sequence ? R"("INDICES")" : R"("TRIANGLES")"),
              R"("componentType":5123,"type":"SCALAR","count":6)");
  return file.primitive(R"("attributes":{"POSITION":2},"indices":3)")
      .set("extensionsRequired", R"(["EXT_meshopt_compression"])");
}

TEST(Packed_gltf, IsReadUnderMeshopt) {
  EXPECT_EQ(in_order(under_meshopt("NONE", false).faces()), in_order("1 4 7 ;1 7 0 ;"));
  EXPECT_EQ(under_meshopt("EXPONENTIAL", true).faces(), "1 4 7 ;1 7 0 ;");
  expect_refusals("a.glb", {{under_meshopt("NONE", true, "12", 5).glb(), "buffer view 2 has damaged meshopt data"},
                            {under_meshopt("NONE", true, "13").glb(), "buffer view 2 has a meshopt mode that"},
                            {under_meshopt("NONE", true, "2000000000").glb(), "more than 256000000 bytes"},
                            {under_meshopt("QUATERNION", true).glb(), "buffer view 2 has a meshopt filter that"}});
}

Gltf under_draco(int attribute, std::size_t lost = 0, int bits = 4) {
  draco::TriangleSoupMeshBuilder builder;
  builder.Start(2);
  const int positions = builder.AddAttribute(draco::GeometryAttribute::POSITION, 3, draco::DT_FLOAT32);
  const auto corner = [](std::size_t k) { return &packed_points[std::size_t(3) * packed_corners[k]]; };
  for (std::size_t face = 0; face < 2; ++face)
    builder.SetAttributeValuesForFace(positions, draco::FaceIndex(face), corner(3 * face), corner(3 * face + 1),
                                      corner(3 * face + 2));
  draco::Encoder encoder;
  const std::array<float, 3> origin{};
  encoder.SetAttributeExplicitQuantization(draco::GeometryAttribute::POSITION, bits, 3, origin.data(), 15);
  draco::EncoderBuffer buffer;
  EXPECT_TRUE(encoder.EncodeMeshToBuffer(*builder.Finalize(), &buffer).ok());
  Gltf file;
  file.add({buffer.data(), buffer.size() - lost}, R"("componentType":5121,"type":"SCALAR","count":1)");
  file.add("", R"("componentType":5126,"type":"VEC3","count":6)");
  return file
      .primitive(R"("attributes":{"POSITION":3},"extensions":{"KHR_draco_mesh_compression":)"
                 R"({"bufferView":2,"attributes":{"POSITION":)" +
                 std::to_string(attribute) + "}}}")
      .set("extensionsRequired", R"(["KHR_draco_mesh_compression"])");
}

TEST(Packed_gltf, IsReadUnderDraco) {
  EXPECT_EQ(in_order(under_draco(0).faces()), in_order("1 4 7 ;1 7 0 ;"));
  expect_refusals("a.glb", {{under_draco(5).glb(), "buffer view 2 has no Draco attribute 5"},
                            {under_draco(0, 9).glb(), "buffer view 2 has Draco data that is damaged"}});
}

TEST(Packed_gltf, IsSnappedByTheStepOfItsLattice) {
  lts::Read_options options;
  options.snap = "auto";
  std::string told;
  options.notice = [&](const std::string& text) { told = text; };
  read("a.glb", under_draco(0, 0, 14).glb(), options);
  const double distance = std::stod(told.substr(told.find_first_of("0123456789"))), step = 15.0 / 16383;
  EXPECT_GE(distance, 5 * step) << told;
  EXPECT_LE(distance, 100 * step) << told;
}

} // namespace
