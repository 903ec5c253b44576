#include "Gltf_screen.h"

// tinygltf is compiled in. Its shared library would load an image library too, at each start of a program.
#define TINYGLTF_IMPLEMENTATION
#include "Gltf_document.h"

#include <charconv>
#include <filesystem>
#include <fstream>

namespace CGAL::Lines_through_segments::internal::input {
namespace {

namespace fs = std::filesystem;
using Json = Gltf_screen::Json;

bool is_understood(std::string_view extension) {
  // The first six are read. The others only change the look.
  for (const char* start : {"KHR_mesh_quantization",
                            "EXT_mesh_gpu_instancing",
                            "KHR_node_visibility",
                            "EXT_meshopt_compression",
                            "KHR_meshopt_compression",
                            "KHR_draco_mesh_compression",
                            "KHR_materials_",
                            "EXT_materials_",
                            "ADOBE_materials_",
                            "KHR_texture_",
                            "EXT_texture_",
                            "MSFT_texture_",
                            "MSFT_packing_",
                            "KHR_lights_",
                            "EXT_lights_",
                            "KHR_technique",
                            "KHR_blend",
                            "KHR_xmp",
                            "KHR_animation_",
                            "KHR_audio",
                            "KHR_node_hoverability",
                            "KHR_node_selectability"})
    if (starts_with(extension, start)) return true;
  return false;
}

void check_version_and_extensions(const Source& source, Json& root) {
  const Json& version = root["asset"]["version"];
  if (version.is_null()) source.fail("this JSON is not glTF: it has no asset.version");
  if (const auto& text = version.get_ref<const std::string&>(); text != "2" && !starts_with(text, "2."))
    source.fail("the version is " + excerpt(text) + "; only glTF 2 is read");
  Json& required = root["extensionsRequired"];
  if (root["extensions"].contains("CESIUM_RTC")) required.push_back("CESIUM_RTC"); // It moves the whole scene.
  for (const Json& extension : required)
    if (const auto& name = extension.get_ref<const std::string&>(); !is_understood(name))
      source.fail("the extension " + excerpt(name) + " is required, and is not read; export the scene without it");
}

// tinygltf would take the matrix and drop the rest. Some programs write both, with one of them the identity.
void choose_transform(const Source& source, Json& node, std::size_t number) {
  const auto changes = [&](const char* name, std::initializer_list<double> identity) {
    const auto member = node.find(name);
    return member != node.end() && !member->empty() &&
           !std::equal(member->begin(), member->end(), identity.begin(), identity.end(),
                       [](const Json& value, double x) { return value.get<double>() == x; });
  };
  if (!changes("matrix", {1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1}))
    node.erase("matrix");
  else if (changes("translation", {0, 0, 0}) || changes("rotation", {0, 0, 0, 1}) || changes("scale", {1, 1, 1}))
    source.fail("node " + std::to_string(number) + " has both a matrix and a translation, rotation or scale");
}

// As `indices`, tinygltf refuses an accessor that is sparse and has no buffer view.
void move_indices(Json& primitive) {
  Json& attributes = primitive["attributes"];
  if (attributes.is_null()) attributes = Json::object();
  if (const int indices = primitive.value("indices", -1); indices >= 0) attributes["INDICES"] = indices;
  primitive.erase("indices");
}

std::string percent_decoded(std::string_view uri) {
  std::string text;
  while (!uri.empty()) {
    unsigned char byte = 0;
    const bool is_escape =
        uri[0] == '%' && uri.size() >= 3 && std::from_chars(&uri[1], &uri[1] + 2, byte, 16).ptr == &uri[1] + 2;
    text += is_escape ? static_cast<char>(byte) : uri[0];
    uri.remove_prefix(is_escape ? 3 : 1);
  }
  return text;
}

// Some programs write the name of a file as it is, and not as a URI.
std::optional<fs::path> find_beside(const std::string& document, std::string uri) {
  std::replace(uri.begin(), uri.end(), '\\', '/');
  for (const std::string& name : {percent_decoded(uri), uri}) {
    std::error_code ignored;
    fs::path path = fs::path(document).parent_path() / name;
    if (fs::path(name).is_relative() && fs::is_regular_file(path, ignored)) return path;
  }
  return {};
}

// Base64 with a digit too many or too few would be read with all later bits shifted. Its padding may be left out.
bool has_whole_bytes(std::string_view digits) {
  return ends_with(digits, "=") ? digits.size() % 4 == 0 : digits.size() % 4 != 1;
}

std::string last_row(std::string text) {
  text.erase(text.find_last_not_of(".\n") + 1);
  text.erase(0, text.rfind('\n') + 1);
  std::replace_if(
      text.begin(), text.end(), [](char c) { return c < ' ' || c > '~'; }, '?');
  return text.substr(0, 120);
}

} // namespace

Gltf_document::Gltf_document(Source& source, std::function<void(const std::string&)> before_opening)
    : m_source(source), m_before_opening(std::move(before_opening)) {
  const std::string json = screened(source.peek(4) == "glTF" ? read_glb() : read_text());
  std::string error, warning;
  if (!tinygltf::TinyGLTF().LoadASCIIFromString(&m_model, &error, &warning, json.data(), json.size(), ""))
    source.fail("this is not valid glTF: " + last_row(error));
  unpack_draco();
}

void Gltf_document::count_bytes(std::size_t count) {
  m_source.check_size(m_byte_count += count, 256, "bytes in a glTF file and its buffers");
}

// Returns the JSON chunk.
std::string_view Gltf_document::read_glb() {
  const auto word = [](std::string_view bytes, std::size_t k) { return to_bits(bytes.substr(4 * k, 4), false); };
  const std::string_view header = m_source.peek(12);
  if (header.size() < 12) m_source.fail("the file is cut off inside its header");
  if (word(header, 1) != 2)
    m_source.fail("the version is " + std::to_string(word(header, 1)) + "; only glTF 2 is read");
  const std::size_t length = word(header, 2);
  count_bytes(length);
  std::string_view rest = m_source.peek(length + 1);
  if (rest.size() < length)
    m_source.fail("the file is cut off: it has " + std::to_string(rest.size()) + " of the " + std::to_string(length) +
                  " bytes that its header counts");
  if (rest.size() > length) m_source.pass_over("bytes after the last chunk");
  rest = rest.substr(0, length).substr(std::min<std::size_t>(length, 12));

  std::optional<std::string_view> json;
  while (rest.size() >= 8) {
    const std::string_view type = rest.substr(4, 4), chunk = rest.substr(8, word(rest, 0));
    if (chunk.size() < word(rest, 0)) m_source.fail("the file is cut off inside its chunk " + excerpt(type));
    if (type == "JSON" && !json) json = chunk;
    if (type == std::string_view("BIN\0", 4) && !m_binary_chunk) m_binary_chunk = chunk;
    rest.remove_prefix(8 + chunk.size());
  }
  if (!json) m_source.fail("the file has no JSON chunk");
  return *json;
}

std::string_view Gltf_document::read_text() {
  constexpr std::size_t step = 1 << 16;
  while (m_source.peek(m_byte_count + step).size() == m_byte_count + step) count_bytes(step);
  const std::string_view text = m_source.peek(m_byte_count + step);
  count_bytes(text.size() - m_byte_count);
  return text;
}

// The JSON for tinygltf. The buffers stay here.
std::string Gltf_document::screened(std::string_view json) {
  Json root = Gltf_screen::read(m_source, json);
  check_version_and_extensions(m_source, root);
  for (const Json& extension : root["extensionsRequired"])
    if (ends_with(extension.get_ref<const std::string&>(), "_meshopt_compression")) m_needs_meshopt = true;
  for (Json& buffer : root["buffers"]) {
    Json& uri = buffer["uri"];
    m_buffers.push_back(
        {uri.is_null() ? "" : std::move(uri.get_ref<std::string&>()), buffer.value("byteLength", std::size_t(0)), {}});
  }
  root.erase("buffers");
  std::size_t number = 0;
  for (Json& node : root["nodes"]) choose_transform(m_source, node, number++);
  for (Json& mesh : root["meshes"])
    for (Json& primitive : mesh["primitives"]) move_indices(primitive);
  return root.dump();
}

std::string_view Gltf_document::slice(int view, int index, std::size_t offset, std::size_t length) {
  const std::string_view bytes = buffer(index);
  if (offset + length > bytes.size())
    m_source.fail("buffer view " + std::to_string(view) + " reaches beyond the " + counted(bytes.size(), "byte") +
                  " of its buffer");
  return bytes.substr(offset, length);
}

std::string_view Gltf_document::buffer(int index) {
  const Buffer& buffer = item(m_buffers, index, "buffer");
  const bool is_file = !buffer.uri.empty() && !starts_with(buffer.uri, "data:");
  const std::string name = "buffer " + std::to_string(index) + (is_file ? ", " + excerpt(buffer.uri) + "," : "");
  std::string_view bytes;
  if (buffer.uri.empty()) {
    if (index > 0 || !m_binary_chunk) m_source.fail(name + " has neither a URI nor a binary chunk");
    bytes = *m_binary_chunk;
  } else {
    if (!buffer.loaded) m_buffers[index].loaded = load(buffer, name);
    bytes = {reinterpret_cast<const char*>(buffer.loaded->data()), buffer.loaded->size()};
  }
  if (bytes.size() < buffer.length)
    m_source.fail(name + " is cut off: it has " + std::to_string(bytes.size()) + " of its " +
                  counted(buffer.length, "byte"));
  return bytes.substr(0, buffer.length);
}

std::vector<unsigned char> Gltf_document::load(const Buffer& buffer, const std::string& name) {
  std::vector<unsigned char> bytes;
  if (starts_with(buffer.uri, "data:")) {
    // tinygltf knows only a few of the media types that programs write.
    const std::size_t start = buffer.uri.find(";base64,");
    const std::string digits = start == std::string::npos ? "" : percent_decoded(buffer.uri.substr(start + 8));
    std::string type;
    if (!has_whole_bytes(digits) ||
        !tinygltf::DecodeDataURI(&bytes, type, "data:application/octet-stream;base64," + digits, 0, false))
      m_source.fail(name + " has a data URI that is not base64");
    return bytes;
  }
  const std::optional<fs::path> path = find_beside(m_source.name(), buffer.uri);
  if (!path) m_source.fail(name + " is not found: it must be a file, with a path that starts at this one's folder");
  if (m_before_opening) m_before_opening(path->string());
  std::error_code error;
  const std::size_t size = std::min<std::uintmax_t>(fs::file_size(*path, error), buffer.length);
  count_bytes(size);
  bytes.resize(size);
  if (error || !std::ifstream(*path, std::ios::binary).read(reinterpret_cast<char*>(bytes.data()), size))
    m_source.fail(name + " cannot be read");
  return bytes;
}

} // namespace CGAL::Lines_through_segments::internal::input
