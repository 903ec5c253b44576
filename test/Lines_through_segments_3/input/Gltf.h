#ifndef LTS_TEST_INPUT_GLTF_H
#define LTS_TEST_INPUT_GLTF_H

#include "reading.h"

#include <toolkit/read_faces.h>

#include <map>

using namespace std::string_literals;

// A file whose accessor 0 holds four points. One node shows the first two as a line, until a test changes that.
struct Gltf {
  std::map<std::string, std::string> members{
      {"asset", R"({"version":"2.0"})"}, {"scenes", R"([{"nodes":[0]}])"}, {"nodes", R"([{"mesh":0}])"}};
  std::string bytes, views, accessors;
  int count = 0;

  Gltf() {
    add(floats({1, 2, 3, 4, 5, 6, 7, 0, 0, 0, 8, 0}, false), R"("componentType":5126,"type":"VEC3","count":4)");
    draw(1, "\0\1"s);
  }

  // Adds a buffer view and an accessor, and returns their number.
  std::string add(const std::string& data, const std::string& accessor, const std::string& view = "") {
    const std::string comma = count == 0 ? "" : ",";
    views += comma + R"({"buffer":0,"byteOffset":)" + std::to_string(bytes.size()) + R"(,"byteLength":)" +
             std::to_string(data.size()) + view + "}";
    accessors += comma + "{" + (data.empty() ? "" : R"("bufferView":)" + std::to_string(count) + ",") + accessor + "}";
    bytes += data + std::string(-data.size() % 4, '\0');
    return std::to_string(count++);
  }

  Gltf& set(const std::string& name, const std::string& value) {
    members[name] = value;
    return *this;
  }

  Gltf& primitive(const std::string& text) { return set("meshes", R"([{"primitives":[{)" + text + "}]}]"); }
  Gltf& node(const std::string& text) { return set("nodes", R"([{"mesh":0,)" + text + "}]"); }

  Gltf& draw(int mode, const std::string& indices) {
    const std::string accessor =
        add(indices, R"("componentType":5121,"type":"SCALAR","count":)" + std::to_string(indices.size()));
    return primitive(R"("attributes":{"POSITION":0},"indices":)" + accessor + R"(,"mode":)" + std::to_string(mode));
  }

  // A line through all points of a new accessor.
  Gltf& line(const std::string& data, const std::string& accessor, const std::string& view = "") {
    return primitive(R"("mode":3,"attributes":{"POSITION":)" + add(data, R"("type":"VEC3",)" + accessor, view) + "}");
  }

  std::string json(const std::string& uri = "") const {
    std::string text = R"({"buffers":[{)" + (uri.empty() ? "" : R"("uri":")" + uri + "\",") + R"("byteLength":)" +
                       std::to_string(bytes.size()) + R"(}],"bufferViews":[)" + views + R"(],"accessors":[)" +
                       accessors + "]";
    for (const auto& [name, value] : members) text.append(",\"").append(name).append("\":").append(value);
    return text + "}";
  }

  std::string glb() const {
    const auto size = [](const std::string& text, int more) {
      return integers({static_cast<int>(text.size()) + more}, false);
    };
    const std::string text = json() + std::string(-json().size() % 4, ' ');
    const std::string chunks = size(text, 0) + "JSON" + text + size(bytes, 0) + "BIN\0"s + bytes;
    return "glTF\2\0\0\0"s + size(chunks, 12) + chunks;
  }

  std::string segments(const lts::Read_options& options = {}) const { return outcome("a.glb", glb(), options); }

  // Each face by the x of its corners.
  std::string faces() const {
    std::istringstream in(glb());
    const lts::internal::Polygon_soup soup = lts::internal::read_polygon_soups({{"a.glb", &in}}, {}).at(0);
    std::ostringstream text;
    for (const std::vector<std::size_t>& face : soup.faces) {
      for (const std::size_t corner : face) text << soup.points[corner].x().numerator() << ' ';
      text << ';';
    }
    return text.str();
  }
};

#endif
