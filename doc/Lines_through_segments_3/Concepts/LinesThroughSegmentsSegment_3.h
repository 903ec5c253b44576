/// \ingroup PkgLinesThroughSegments3Concepts
/// \cgalConcept
///
/// A closed segment in space, as `CGAL::lines_through_segments_3()` reads it. The `Segment_3` of each %Cartesian kernel
/// over doubles or rationals is a model. The solver converts the coordinates once, exactly, and uses no predicate of
/// the kernel.
class LinesThroughSegmentsSegment_3 {
public:
  /// A type with the members `x()`, `y()` and `z()`. They return a finite `float` or `double`, a number that prints
  /// as an integer or a fraction, or a `CGAL::Lazy_exact_nt` of such a number. An exact type with square roots will
  /// do if each value is a rational whose continued fraction has at most 100 terms.
  typedef unspecified_type Point_3;

  /// One end.
  Point_3 source() const;

  /// The other end, which may be the same point.
  Point_3 target() const;
};
