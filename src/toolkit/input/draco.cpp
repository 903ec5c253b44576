#include "draco.h"

#include <cmath>
#include <stdexcept>

#ifdef LTS_HAS_DRACO
#include <draco/attributes/attribute_quantization_transform.h>
#include <draco/compression/decode.h>
#endif

namespace CGAL::Lines_through_segments::internal::input {

#ifdef LTS_HAS_DRACO

namespace {

constexpr int gltf_unsigned_int = 5125;

int gltf_component_type(draco::DataType type) {
  if (type == draco::DT_FLOAT32) return 5126;
  if (type < draco::DT_INT8 || type > draco::DT_UINT32) throw std::runtime_error("has a Draco type that glTF lacks");
  return 5120 + (type - draco::DT_INT8); // Both list the signed and the unsigned type of each size.
}

std::unique_ptr<draco::Mesh> draco_mesh(std::string_view bytes, draco::Decoder decoder = {}) {
  draco::DecoderBuffer buffer;
  buffer.Init(bytes.data(), bytes.size());
  try {
    if (auto mesh = decoder.DecodeMeshFromBuffer(&buffer); mesh.ok()) return std::move(mesh).value();
  } catch (const std::exception&) { // The library allocates what the counts in the data ask for.
    throw std::runtime_error("has Draco data that is damaged, or too large");
  }
  throw std::runtime_error("has Draco data that is damaged, or is no mesh");
}

// Only a decoder that leaves the positions as integers tells their lattice.
double draco_step(std::string_view bytes) {
  draco::Decoder decoder;
  decoder.SetSkipAttributeTransform(draco::GeometryAttribute::POSITION);
  const std::unique_ptr<draco::Mesh> mesh = draco_mesh(bytes, decoder);
  const draco::PointAttribute* positions = mesh->GetNamedAttribute(draco::GeometryAttribute::POSITION);
  draco::AttributeQuantizationTransform lattice;
  if (positions == nullptr || !lattice.InitFromAttribute(*positions)) return 0;
  const double step = lattice.range() / (std::ldexp(1, lattice.quantization_bits()) - 1);
  return std::isfinite(step) ? std::abs(step) : 0;
}

} // namespace

std::map<std::string, Draco_values> decode_draco(std::string_view bytes, const std::map<std::string, int>& attributes,
                                                 const std::function<void(std::size_t)>& count_bytes) {
  const std::unique_ptr<draco::Mesh> mesh = draco_mesh(bytes);
  std::map<std::string, Draco_values> decoded;
  for (const auto& [name, number] : attributes) {
    const draco::PointAttribute* attribute = mesh->GetAttributeByUniqueId(number);
    if (attribute == nullptr) throw std::runtime_error("has no Draco attribute " + std::to_string(number));
    Draco_values& values = decoded[name];
    values = {{}, mesh->num_points(), gltf_component_type(attribute->data_type()), attribute->num_components()};
    if (name == "POSITION") values.step = draco_step(bytes);
    const std::size_t size = static_cast<std::size_t>(values.width) * draco::DataTypeLength(attribute->data_type());
    count_bytes(size * values.count);
    for (draco::PointIndex point(0); point < mesh->num_points(); ++point) {
      if (attribute->mapped_index(point).value() >= attribute->size())
        throw std::runtime_error("has damaged Draco data");
      values.bytes.append(reinterpret_cast<const char*>(attribute->GetAddressOfMappedIndex(point)), size);
    }
  }
  Draco_values& corners = decoded["INDICES"];
  corners = {{}, std::size_t(3) * mesh->num_faces(), gltf_unsigned_int, 1};
  count_bytes(4 * corners.count);
  for (draco::FaceIndex face(0); face < mesh->num_faces(); ++face)
    for (const draco::PointIndex& corner : mesh->face(face))
      for (int shift = 0; shift < 32; shift += 8) corners.bytes += static_cast<char>(corner.value() >> shift);
  return decoded;
}

#else

std::map<std::string, Draco_values> decode_draco(std::string_view /*bytes*/,
                                                 const std::map<std::string, int>& /*attributes*/,
                                                 const std::function<void(std::size_t)>& /*count_bytes*/) {
  throw std::runtime_error("is packed by Draco, and this program was built without that library");
}

#endif

} // namespace CGAL::Lines_through_segments::internal::input
