#ifndef LTS_TOOLKIT_INPUT_GLTF_ACCESSOR_H
#define LTS_TOOLKIT_INPUT_GLTF_ACCESSOR_H

#include "Gltf_document.h"

#include <CGAL/Lines_through_segments_3/number_types.h>

#include <cmath>

namespace CGAL::Lines_through_segments::internal::input {

// A list of scalars, vectors or matrices in the buffers of a glTF file. It is read in place, so its count takes no
// memory, and all of it is known to lie inside the buffers.
class Gltf_accessor {
public:
  Gltf_accessor(Gltf_document& document, int index)
      : m_source(document.source()), m_name("accessor " + std::to_string(index)),
        m_accessor(document.item(document.model().accessors, index, "accessor")),
        m_packed_step(document.packed_step(index)) {
    const std::size_t width = tinygltf::GetNumComponentsInType(m_accessor.type);
    if (m_accessor.bufferView >= 0)
      m_base = locate(document, m_accessor.bufferView, m_accessor.byteOffset, count(), m_accessor.componentType, width);
    if (!m_accessor.sparse.isSparse) return;
    const auto& indices = m_accessor.sparse.indices;
    const auto& values = m_accessor.sparse.values;
    m_sparse_count = m_accessor.sparse.count;
    m_sparse_indices =
        locate(document, indices.bufferView, indices.byteOffset, m_sparse_count, indices.componentType, 1);
    m_sparse_values =
        locate(document, values.bufferView, values.byteOffset, m_sparse_count, m_accessor.componentType, width);
    for (std::size_t k = 0; k < m_sparse_count; ++k)
      if (const double at = m_sparse_indices.at(k, 0);
          !is_below(at, count()) || (k > 0 && at <= m_sparse_indices.at(k - 1, 0)))
        fail("has sparse indices that do not ascend, or are out of range");
  }

  std::size_t count() const { return m_accessor.count; }
  std::size_t sparse_count() const { return m_sparse_count; }

  // `type` is a TINYGLTF_TYPE.
  void expect(int type, const std::string& use) const {
    if (m_accessor.type != type) fail("has the wrong type for " + use);
  }

  Rational exact(std::size_t i, std::size_t component) const {
    const double value = stored(i, component);
    if (!std::isfinite(value)) fail("has a number that is infinite or NaN, at position " + std::to_string(i));
    const int type = m_accessor.componentType;
    if (!m_accessor.normalized || is_real(type)) return value;
    return Rational(std::max(value, -unit())) / Rational(unit());
  }

  // The distance between the values that it can have, or 0 for floats that have all their digits.
  Rational step() const {
    return is_real(m_accessor.componentType) ? m_packed_step : 1 / Rational(m_accessor.normalized ? unit() : 1);
  }

  // The number of one of `size` things.
  std::size_t index(std::size_t i, std::size_t component, std::size_t size, const char* things) const {
    const double value = stored(i, component);
    if (!is_below(value, size))
      fail("has an index that is out of range, at position " + std::to_string(i) + ": there are " +
           std::to_string(size) + " " + things);
    return static_cast<std::size_t>(value);
  }

private:
  struct Table {
    std::string_view bytes;
    std::size_t stride = 0, size = 0;
    int type = 0;

    double at(std::size_t i, std::size_t component) const {
      const std::uint64_t bits = to_bits(bytes.substr(i * stride + component * size, size), false);
      if (is_real(type)) return to_real(bits, size);
      return is_signed(type) ? static_cast<double>(to_signed(bits, size)) : static_cast<double>(bits);
    }
  };

  static bool is_real(int type) { return type >= TINYGLTF_COMPONENT_TYPE_FLOAT; }

  static bool is_signed(int type) {
    return type == TINYGLTF_COMPONENT_TYPE_BYTE || type == TINYGLTF_COMPONENT_TYPE_SHORT ||
           type == TINYGLTF_COMPONENT_TYPE_INT;
  }

  static bool is_below(double index, std::size_t size) {
    return index >= 0 && index < static_cast<double>(size) && index == std::floor(index);
  }

  // The integer that stands for 1, if it is normalised.
  double unit() const {
    const int type = m_accessor.componentType;
    return std::ldexp(1, 8 * tinygltf::GetComponentSizeInBytes(type) - (is_signed(type) ? 1 : 0)) - 1;
  }

  [[noreturn]] void fail(const std::string& cause) const { m_source.fail(m_name + " " + cause); }

  Table locate(Gltf_document& document, int view, std::size_t offset, std::size_t count, int type,
               std::size_t width) const {
    const int size = tinygltf::GetComponentSizeInBytes(type);
    if (size <= 0) fail("has the unknown component type " + std::to_string(type));
    const std::string_view bytes = document.buffer_view(view);
    const std::size_t packed = size * width, given = document.model().bufferViews[view].byteStride;
    const std::size_t stride = given == 0 ? packed : given;
    if (stride < packed) fail("has elements that are longer than the stride of its buffer view");
    if (count == 0) return {};
    if (offset + (count - 1) * stride + packed > bytes.size())
      fail("counts " + counted(count, "element") + ", which reach beyond the " + counted(bytes.size(), "byte") +
           " of its buffer view");
    return {bytes.substr(offset), stride, static_cast<std::size_t>(size), type};
  }

  double stored(std::size_t i, std::size_t component) const {
    if (i >= count()) fail("has only " + counted(count(), "element") + ", where more are needed");
    for (std::size_t low = 0, high = m_sparse_count; low < high;) {
      const std::size_t middle = (low + high) / 2;
      const auto at = static_cast<std::size_t>(m_sparse_indices.at(middle, 0));
      if (at == i) return m_sparse_values.at(middle, component);
      at < i ? low = middle + 1 : high = middle;
    }
    return m_base.size == 0 ? 0 : m_base.at(i, component);
  }

  const Source& m_source;
  std::string m_name;
  const tinygltf::Accessor& m_accessor;
  double m_packed_step;
  Table m_base, m_sparse_indices, m_sparse_values;
  std::size_t m_sparse_count = 0;
};

} // namespace CGAL::Lines_through_segments::internal::input

#endif // LTS_TOOLKIT_INPUT_GLTF_ACCESSOR_H
