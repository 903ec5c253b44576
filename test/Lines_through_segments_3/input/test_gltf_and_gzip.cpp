// The readers that only the programs have.
#include "Gltf.h"

#include <zlib.h>

#include <filesystem>
#include <fstream>

std::vector<lts::Rational_segment> read(const std::string& name, const std::string& bytes,
                                        const lts::Read_options& options) {
  std::istringstream in(bytes);
  return lts::internal::read_joined({{name, &in}}, options);
}

namespace {

std::string packed(std::string bytes) {
  std::string result(bytes.size() + 100, '\0');
  z_stream stream{};
  deflateInit2(&stream, 1, Z_DEFLATED, 16 + MAX_WBITS, 8, Z_DEFAULT_STRATEGY);
  stream.next_in = reinterpret_cast<Bytef*>(bytes.data());
  stream.avail_in = bytes.size();
  stream.next_out = reinterpret_cast<Bytef*>(result.data());
  stream.avail_out = result.size();
  EXPECT_EQ(deflate(&stream, Z_FINISH), Z_STREAM_END);
  result.resize(stream.total_out);
  deflateEnd(&stream);
  return result;
}

constexpr const char* plain = "1 2 3 4 5 6;";

TEST(Gltf, ReadsEveryMode) {
  const std::string all = "\0\1\2\3"s;
  EXPECT_EQ(Gltf().draw(0, "\3\2").segments(), "0 8 0 0 8 0;7 0 0 7 0 0;");
  EXPECT_EQ(Gltf().draw(1, all).segments(), "1 2 3 4 5 6;7 0 0 0 8 0;");
  EXPECT_EQ(Gltf().draw(2, all).segments(), "1 2 3 4 5 6;4 5 6 7 0 0;7 0 0 0 8 0;0 8 0 1 2 3;");
  EXPECT_EQ(Gltf().draw(3, all).segments(), "1 2 3 4 5 6;4 5 6 7 0 0;7 0 0 0 8 0;");
  EXPECT_EQ(Gltf().draw(4, "\0\1\2\3\3\1\0\1\2"s).faces(), "1 4 7 ;0 0 4 ;1 4 7 ;");
  EXPECT_EQ(Gltf().draw(5, all).faces(), "1 4 7 ;4 0 7 ;");
  EXPECT_EQ(Gltf().draw(6, all).faces(), "4 7 1 ;7 0 1 ;");
  EXPECT_EQ(Gltf().primitive(R"("attributes":{"POSITION":0},"mode":5.0)").faces(), "1 4 7 ;4 0 7 ;");
  expect_refusals("a.glb", {{Gltf().draw(4, all).glb(), "a primitive has 4 corners, which do not make whole triangles"},
                            {Gltf().draw(7, all).glb(), "a primitive has the unknown mode 7"},
                            {Gltf().draw(1, "\1\4").glb(), "accessor 2 has an index that is out of range"}});
}

TEST(Gltf, ReadsEveryLayoutOfNumbers) {
  EXPECT_EQ(Gltf()
                .line(floats({9, 1, 2, 3, 9, 4, 5, 6}, false), R"("componentType":5126,"count":2,"byteOffset":4)",
                      R"(,"byteStride":16)")
                .segments(),
            plain);
  const std::string bytes = "\x80\x81\x7F\0\1\xFF"s, two = R"("count":2,"normalized":true,"componentType":)";
  EXPECT_EQ(Gltf().line(bytes, R"("count":2,"componentType":5120)").segments(), "-128 -127 127 0 1 -1;");
  EXPECT_EQ(Gltf().line(bytes, two + "5120").segments(), "-1 -1 1 0 1/127 -1/127;");
  EXPECT_EQ(Gltf().line(bytes, two + "5121").segments(), "128/255 43/85 127/255 0 1/255 1;");
  const std::string shorts = binary<std::uint16_t, short>({-32768, 1, 32767, 0, 0, -1});
  EXPECT_EQ(Gltf().line(shorts, two + "5122").segments(), "-1 1/32767 1 0 0 -1/32767;");
  EXPECT_EQ(Gltf().line(shorts, two + "5123").segments(), "32768/65535 1/65535 32767/65535 0 0 1;");
  expect_refusals("a.glb",
                  {{Gltf().line(bytes, R"("count":3,"componentType":5120)").glb(), "accessor 2 counts 3 elements"},
                   {Gltf().line("", R"("count":2000000000,"componentType":5126)").glb(), "more than 8000000 corners"},
                   {Gltf().line(std::string(24, '\xFF'), two + "5126").glb(), "accessor 2 has a number that is inf"}});
}

TEST(Gltf, AppliesSparseAccessors) {
  // The indices are those of the line, 0 and 1; the values are points of accessor 0.
  const auto sparse = [](const std::string& indices) {
    return R"("componentType":5126,"count":2,"sparse":{"count":1,"values":{"bufferView":0,"byteOffset":24},)"
           R"("indices":{"componentType":5121,"bufferView":)" +
           indices + "}}";
  };
  EXPECT_EQ(Gltf().line(floats({1, 2, 3, 4, 5, 6}, false), sparse("1")).segments(), "7 0 0 4 5 6;");
  EXPECT_EQ(Gltf().line("", sparse(R"(1,"byteOffset":1)")).segments(), "0 0 0 7 0 0;");
  expect_refusals("a.glb", {{Gltf().line("", sparse(R"(0,"byteOffset":2)")).glb(), "accessor 2 has sparse indices"}});
  Gltf file;
  file.add("", R"("componentType":5121,"type":"SCALAR","count":2,"sparse":{"count":1,)"
               R"("indices":{"componentType":5121,"bufferView":1},"values":{"bufferView":1,"byteOffset":1}})");
  EXPECT_EQ(file.primitive(R"("attributes":{"POSITION":0},"indices":2,"mode":1)").segments(), "4 5 6 1 2 3;");
}

TEST(Gltf, AppliesTransformsExactly) {
  EXPECT_EQ(Gltf().node(R"("matrix":[0,1,0,0, 2,0,0,0, 0,0,1,0, 10,20,30,1])").segments(), "14 21 33 20 24 36;");
  EXPECT_EQ(Gltf().node(R"("translation":[10,0,0],"rotation":[0,0,0.7071,0.7071],"scale":[2,1,1])").segments(),
            "8 2 3 5 8 6;");
  EXPECT_EQ(Gltf().node(R"("rotation":[1,0,0,2])").segments(), "1 -6/5 17/5 4 -9/5 38/5;");
  EXPECT_EQ(Gltf().node(R"("rotation":[0.5,0.5,0.5,0.5])").segments(), "3 1 2 6 4 5;");
  EXPECT_EQ(Gltf().set("nodes", R"([{"scale":[2,2,2],"children":[1]},{"mesh":0,"translation":[1,0,0]}])").segments(),
            "4 4 6 10 10 12;");
  const std::string far = Gltf().node(R"("translation":[1e30,0,0])").glb();
  EXPECT_EQ(read("a.glb", far).at(0).source().x(), lts::Rational(1e30) + 1);
  lts::Read_options options;
  options.round_to_double = true;
  EXPECT_EQ(read("a.glb", far, options).at(0).source().x(), lts::Rational(1e30));
  expect_refusals(
      "a.glb",
      {{Gltf().node(R"("rotation":[0,0,0,0])").glb(), "node 0 has a rotation whose four numbers are 0"},
       {Gltf().node(R"("scale":[1,1])").glb(), "node 0 has a scale of 2 numbers"},
       {Gltf().node(R"("scale":[1,"2",1])").glb(), "nodes[0].scale[1] is not a number"},
       {Gltf().node(R"("matrix":[1,0,0,5,0,1,0,0,0,0,1,0,0,0,0,1])").glb(), "node 0 has a matrix that is not"},
       {Gltf().node(R"("matrix":[2,0,0,0,0,1,0,0,0,0,1,0,0,0,0,1],"scale":[3,1,1])").glb(), "node 0 has both"}});
}

TEST(Gltf, KeepsTheFrontsOfMirroredNodes) {
  const std::string mirror = R"("scale":[1,-1,1])", all = "\0\1\2\3"s;
  EXPECT_EQ(Gltf().draw(4, "\0\1\2"s).node(mirror).faces(), "1 7 4 ;");
  EXPECT_EQ(Gltf().draw(5, all).node(mirror).faces(), "1 7 4 ;4 7 0 ;");
  EXPECT_EQ(Gltf().draw(6, all).node(mirror).faces(), "4 1 7 ;7 1 0 ;");
  EXPECT_EQ(
      Gltf().draw(4, "\0\1\2"s).set("nodes", "[{" + mirror + R"(,"children":[1]},{"mesh":0,)" + mirror + "}]").faces(),
      "1 4 7 ;");
}

TEST(Gltf, HasAGroupForEachNode) {
  Gltf file;
  file.draw(4, "\0\1\2"s)
      .set("nodes", R"([{"name":"all","children":[1,2,4,5]},{"mesh":0,"name":"a, \"b\"\n"},)"
                    R"({"name":"door","children":[3]},{"mesh":0},{"mesh":0,"name":7},)"
                    R"({"mesh":0,"name":"door"}])");
  std::istringstream in(file.glb());
  const lts::internal::Polygon_soup soup = lts::internal::read_faces({{"a.glb", &in}}, {});
  EXPECT_EQ(soup.group_names, (std::vector<std::string>{"a, \"b\"\n", "door", "a.glb node 4"}));
  EXPECT_EQ(soup.group_of, (std::vector<std::size_t>{0, 1, 2, 1}));
}

TEST(Gltf, PlacesEachInstance) {
  EXPECT_EQ(Gltf().set("nodes", R"([{"children":[2,1]},{"mesh":0},{"mesh":0,"translation":[1,0,0]}])").segments(),
            "2 2 3 5 5 6;1 2 3 4 5 6;");
  Gltf file;
  const std::string moves =
                        file.add(floats({0, 0, 0, 1, 0, 0}, false), R"("componentType":5126,"type":"VEC3","count":2)"),
                    endless = file.add("", R"("componentType":5126,"type":"VEC3","count":2000000000)"),
                    start = R"("scale":[2,1,1],"extensions":{"EXT_mesh_gpu_instancing":{"attributes":{"TRANSLATION":)";
  EXPECT_EQ(file.node(start + moves + "}}}").segments(), "2 2 3 8 5 6;4 2 3 10 5 6;");
  expect_refusals("a.glb", {{file.node(start + endless + "}}}").glb(), "more than 8000000 corners"}});
}

TEST(Gltf, ReadsTheSceneThatIsShown) {
  Gltf file;
  file.set("nodes", R"([{"mesh":0},{"mesh":0,"scale":[2,2,2]}])").set("scenes", R"([{"nodes":[1]},{"nodes":[0]}])");
  EXPECT_EQ(file.segments(), "2 4 6 8 10 12;");
  EXPECT_EQ(notices("a.glb", file.set("scene", "1").glb(), plain),
            "a.glb: the file has 2 scenes; only scene 1 is read\n");
  EXPECT_EQ(file.set("scene", "null").set("scenes", "[]").segments(), plain + "2 4 6 8 10 12;"s);
  EXPECT_EQ(file.set("nodes", "[]").segments(), plain);
  const std::string cycle = R"([{"mesh":0,"children":[1]},{"children":[0]}])";
  expect_refusals("a.glb", {{file.set("nodes", cycle).glb(), "node 0 has no root: the nodes form a cycle"},
                            {Gltf().set("nodes", cycle).glb(), "node 0 is reached twice"},
                            {Gltf().node(R"("children":[5])").glb(), "there is no node 5"},
                            {Gltf().node(R"("extensions":{"KHR_node_visibility":{"visible":false}})").glb(),
                             "no segments: the scene shows no mesh"}});
}

TEST(Gltf, AppliesMorphsAndSkins) {
  Gltf file;
  const std::string line = R"("mode":1,"indices":1,"attributes":{"POSITION":0)";
  file.primitive(line + R"(},"targets":[{"NORMAL":0},{"POSITION":0}])");
  EXPECT_EQ(file.segments(), plain);
  EXPECT_EQ(file.node(R"("weights":[1,0.5])").segments(), "3/2 3 9/2 6 15/2 9;");

  const std::string four = R"("componentType":5121,"type":"VEC4","count":2)";
  file.add("\0\1\0\0\0\1\0\0"s, four);
  file.add("\xFF\0\0\0\x7F\x7F\0\0"s, four + R"(,"normalized":true)");
  const std::string down = floats({1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, -1, 1}, false);
  file.add(down + down, R"("componentType":5126,"type":"MAT4","count":2)");
  file.primitive(line + R"(,"JOINTS_0":2,"WEIGHTS_0":3})")
      .set("skins", R"([{"joints":[1,2],"inverseBindMatrices":4}])")
      .set("nodes", R"([{"mesh":0,"skin":0,"scale":[9,9,9]},{"children":[2]},{"translation":[10,0,0]}])");
  expect_refusals("a.glb", {{file.glb(), "node 1 is a joint of a skin, but is not in the scene"}});
  EXPECT_EQ(file.set("scenes", R"([{"nodes":[0,1]}])").segments(), "1 2 2 9 5 5;");
}

// A triangle whose corners each follow one of the joints, which are nodes 1 to 3: a plain, a mirrored and a vanished
// one.
std::string skinned_triangle(const std::string& joints, const std::string& joint_of_corner) {
  Gltf file;
  file.draw(4, "\0\1\2"s);
  std::string numbers;
  for (const char joint : joint_of_corner) numbers += {joint, 0, 0, 0};
  const std::string four = R"("componentType":5121,"type":"VEC4","count":3)";
  file.add(numbers, four);
  file.add("\1\0\0\0\1\0\0\0\1\0\0\0"s, four);
  file.primitive(R"("indices":2,"attributes":{"POSITION":0,"JOINTS_0":3,"WEIGHTS_0":4})")
      .set("skins", R"([{"joints":)" + joints + "}]")
      .set("nodes", R"([{"mesh":0,"skin":0,"children":[1,2,3]},{},{"scale":[1,-1,1]},{"scale":[0,0,0]}])");
  return file.segments().find("a.glb") == 0 ? file.segments() : file.faces();
}

TEST(Gltf, TakesTheFrontOfASkinFromTheJointsInUse) {
  EXPECT_EQ(skinned_triangle("[1,2]", "\0\0\0"s), "1 4 7 ;");
  EXPECT_EQ(skinned_triangle("[2,1]", "\1\1\1"s), "1 4 7 ;");
  EXPECT_EQ(skinned_triangle("[1,2]", "\1\1\1"s), "1 7 4 ;");
  EXPECT_EQ(skinned_triangle("[1,2]", "\0\1\1"s), "1 7 4 ;");
  EXPECT_EQ(skinned_triangle("[1,2]", "\1\0\0"s), "1 4 7 ;");
}

TEST(Gltf, LeavesOutWhatAScaleOfZeroHides) {
  for (const std::string hidden :
       {R"({"mesh":0,"scale":[0,0,0],"translation":[9,9,9]},{})", R"({"scale":[0,0,0],"children":[2]},{"mesh":0})",
        R"({"mesh":0,"matrix":[0,0,0,0,0,0,0,0,0,0,0,0,1,1,1,1]},{})"}) {
    const Gltf file = Gltf().set("nodes", R"([{"mesh":0},)" + hidden + "]").set("scenes", R"([{"nodes":[0,1]}])");
    EXPECT_EQ(notices("a.glb", file.glb(), plain), "a.glb: passed over meshes under a scale of 0\n");
  }
  const std::string nothing = "a.glb: no segments: the scene shows no mesh", triangle = "\0\1\2"s;
  EXPECT_EQ(Gltf().node(R"("scale":[1,0,0])").segments(), "1 0 0 4 0 0;");
  EXPECT_EQ(Gltf().draw(4, triangle).node(R"("scale":[1,0,0])").segments(), nothing);
  EXPECT_EQ(Gltf().draw(4, triangle).node(R"("scale":[1,1,0])").faces(), "1 4 7 ;");
  EXPECT_EQ(skinned_triangle("[1,3]", "\1\1\1"s), nothing);
  EXPECT_EQ(skinned_triangle("[1,3]", "\0\0\1"s), "1 4 0 ;");
}

TEST(Gltf, TellsOfDoubleSidedMaterials) {
  const auto told = [](int material, bool takes_both_sides) {
    Gltf file;
    file.draw(4, "\0\1\2"s)
        .primitive(R"("indices":2,"attributes":{"POSITION":0},"material":)" + std::to_string(material));
    std::istringstream in(file.set("materials", R"([{},{"doubleSided":true}])").glb());
    std::string text;
    lts::Read_options options;
    options.notice = [&](const std::string& notice) { text += notice; };
    EXPECT_EQ(lts::internal::read_scene({{{"a.glb", &in}}, {}, takes_both_sides}, options).scene.size(), 1U);
    return text;
  };
  EXPECT_NE(told(1, false).find("--sides both"), std::string::npos);
  EXPECT_EQ(told(1, true) + told(0, false) + told(2, false), "");
}

TEST(Gltf, IgnoresWhatOnlyChangesTheLook) {
  Gltf file;
  file.set("images", R"([{"uri":"absent.png"},{"bufferView":99}])")
      .set("materials", "7")
      .set("animations", "[{}]")
      .set("extras", std::string(50000, '[') + std::string(50000, ']'))
      .set("extensionsRequired", R"(["KHR_texture_transform","KHR_mesh_quantization"])");
  EXPECT_EQ(notices("a.glb", file.glb(), plain), "a.glb: passed over animations\n");
}

TEST(Gltf, NamesWhatItDoesNotRead) {
  expect_refusals("a.glb", {{Gltf().set("extensionsRequired", R"(["EXT_other_packing"])").glb(),
                             "the extension 'EXT_other_packing' is required"},
                            {Gltf().set("asset", R"({"version":"1.0"})").glb(), "the version is '1.0'"},
                            {Gltf().line("", R"("count":2)").glb(), "this is not valid glTF: 'componentType'"},
                            {Gltf().primitive(R"("attributes":{"POSITION":"0"})").glb(),
                             "meshes[0].primitives[0].attributes.POSITION is not a whole number"},
                            {"{\"a\":1}", "this JSON is not glTF"},
                            {"{\"a\":NaN}", "the JSON is malformed at byte 6"}});
}

TEST(Gltf, GivesNoOtherMeshInSilenceAfterASlip) {
  Gltf file;
  file.primitive(R"("mode":1,"indices":1,"attributes":{"POSITION":0},"targets":[{"POSITION":0},{"POSITION":0}])")
      .set("nodes", R"([{"children":[1],"matrix":[0,1,0,0,2,0,0,0,0,0,1,0,3,4,5,1]},{"mesh":0,"weights":[2,3],)"
                    R"("translation":[1,2,3],"rotation":[1,0,0,2],"scale":[2,1,3]}])");
  const std::string right = file.segments();
  ASSERT_EQ(right.find("a.glb"), std::string::npos);
  bool is_told = false;
  lts::Read_options options;
  options.notice = [&](const std::string&) { is_told = true; };
  for (const char* member : {"nodes", "meshes"}) {
    const std::string text = file.members[member];
    for (std::size_t at = 0; (at = text.find_first_of("0123456789", at)) != std::string::npos; ++at) {
      const std::string digit = text.substr(at, 1);
      for (const std::string& slip : {""s, digit + ",1", digit + " 1", digit + "?"}) {
        // A list loses a comma with its value.
        const std::size_t size = slip.empty() && text[at + 1] == ',' ? 2 : 1;
        is_told = false;
        const std::string result = Gltf(file).set(member, std::string(text).replace(at, size, slip)).segments(options);
        EXPECT_TRUE(is_told || result == right || result.find("a.glb: ") == 0) << text.substr(0, at) << slip;
      }
    }
  }
}

TEST(Gltf, IsRefusedIfCutOff) {
  const std::string glb = Gltf().glb(), json = Gltf().json();
  for (const std::string& bytes : {glb, json})
    for (std::size_t size = 4; size < bytes.size(); ++size)
      EXPECT_NE(outcome("a.gltf", bytes.substr(0, size)).find("cut off"), std::string::npos) << size;
}

TEST(Gltf, FindsItsBuffers) {
  Gltf file;
  file.count = 0;
  file.bytes = file.views = file.accessors = "";
  file.line("\1\2\3\4\5\6", R"("count":2,"componentType":5121)");
  for (const std::string type : {"application/octet-stream", "application/gltf-buffer", ""})
    EXPECT_EQ(outcome("a.gltf", file.json("data:" + type + ";base64,AQIDBAUGAAA=")), plain);
  for (const std::string slipped : {"AQQIDBAUGAAA=", "AQDBAUGAAA=", "AQQIDBAUGAAAA"})
    expect_refusals("a.gltf", {{file.json("data:;base64," + slipped), "buffer 0 has a data URI that is not base64"}});
  EXPECT_EQ(outcome("standard input", file.glb()), plain);

  namespace fs = std::filesystem;
  std::string folder = fs::temp_directory_path() / "lts-test-XXXXXX";
  ASSERT_NE(mkdtemp(folder.data()), nullptr);
  std::ofstream(folder + "/a b+.bin") << file.bytes << "more";
  std::ofstream(folder + "/short.bin") << "\1\2";
  for (const char* uri : {"a%20b+.bin", "./a b+.bin"}) EXPECT_EQ(outcome(folder + "/a.gltf", file.json(uri)), plain);
  expect_refusals(folder + "/a.gltf", {{file.json("short.bin"), "buffer 0, 'short.bin', is cut off"},
                                       {file.json("absent.bin"), "buffer 0, 'absent.bin', is not found"},
                                       {file.json("."), "buffer 0, '.', is not found"},
                                       {file.json("data:;base64,AQID"), "buffer 0 is cut off"},
                                       {file.json(), "buffer 0 has neither"}});
  fs::remove_all(folder);
}

TEST(Gzip, WrapsEveryFormat) {
  const std::map<std::string, std::string> files{{"a.csv", "1,2,3,4,5,6\n"},
                                                 {"a.polylines.txt", "2 1 2 3 4 5 6\n"},
                                                 {"a.obj", widened("v 1 2 3\nv 4 5 6\nl 1 2\n", 2, false)},
                                                 {"a.off", "OFF 2 1 0 1 2 3 4 5 6\n2 0 1\n"},
                                                 {"a.glb", Gltf().glb()}};
  for (const auto& [name, bytes] : files) {
    EXPECT_EQ(outcome(name + ".GZ", packed(bytes)), plain);
    EXPECT_EQ(outcome(name, packed(bytes.substr(0, 5)) + packed("") + packed(bytes.substr(5)) + "\0\0"s), plain);
    EXPECT_EQ(outcome(name + ".gz", bytes), plain); // As a browser saves it.
  }
}

TEST(Gzip, IsRefusedIfCutOffOrDamaged) {
  const std::string bytes = packed("1 2 3 4 5 6\nOUTPUT:\n" + std::string(40000, '\n'));
  EXPECT_EQ(outcome("a.gz", bytes), plain);
  for (std::size_t size = 3; size < bytes.size(); ++size)
    EXPECT_NE(outcome("a.gz", bytes.substr(0, size)).find("the gzip file is cut off"), std::string::npos) << size;
  std::string damaged = bytes;
  damaged[bytes.size() - 5] ^= 1;
  for (const std::string& bad : {damaged, bytes + "more"})
    EXPECT_NE(outcome("a.gz", bad).find("the gzip file is damaged"), std::string::npos);
  expect_refusals("a.gz", {{packed(""), "the file is empty"}});
}

TEST(Gzip, KeepsTheLimits) {
  lts::Read_options options;
  options.max_segments = 1;
  expect_refusals("a.gz", {{packed("1 2 3 4 5 6\n1 2 3 4 5 7\n"), "row 2: more than 1 segment"}}, options);
}

} // namespace
