/// \ingroup PkgLinesThroughSegments3Concepts
/// \cgalConcept
///
/// The two maps from which `CGAL::lines_through_segments_3()` and `CGAL::Lines_through_segments_arrangements_3` build
/// their arrangements. \ref lts_arrangements defines them, and lists the shapes that an image can have.
/// `CGAL::Lines_through_segments_traits_3` is a model.
///
/// The arguments are exact rationals, whatever the kernel of the input, as a junction need not be a point of that
/// kernel. They need not be input segments either: the solver also passes parts of them, single points, and parallel
/// segments that stand in for a plane. The types named below are in `CGAL::Lines_through_segments`, and
/// `<CGAL/Lines_through_segments_3/image_types.h>` has them all.
///
/// A model is `CopyConstructible`. Its functors are called in the default floating-point state, and with
/// `CGAL::Parallel_tag` by several threads at once.
class LinesThroughSegmentsTraits_3 {
public:
  /// A functor that computes \f$ \Psi \f$, with
  /// `Planar_image operator()(const Rational_segment& first, const Rational_segment& second,
  /// const Rational_segment& segment) const`.
  ///
  /// The result is the set of all \f$ (s, t) \in [0, 1]^2 \f$ for which the point at share \f$ s \f$ of the way from
  /// the source of `first` to its target, the point at share \f$ t \f$ of `second`, and some point of `segment` are
  /// collinear. It is given by its isolated `points`, its `arcs`, and the `boundary` of its two-dimensional part, which
  /// lies left of each boundary arc. All points and ends are rational. The arcs have disjoint interiors, and may cut a
  /// curve anywhere.
  typedef unspecified_type Construct_planar_image_3;

  /// A functor that computes \f$ \Xi \f$, with
  /// `Spherical_image operator()(const Rational_point& center, const Rational_segment& segment) const`.
  ///
  /// The result has the directions of the lines through `center` that meet `segment`. It has `is_whole` set, and
  /// nothing else, if `segment` holds `center`. Otherwise each line is given by its lexicographically positive
  /// direction. So `arcs` lie in \f$ x \geq 0 \f$, and in \f$ y \geq 0 \f$ if they lie in \f$ x = 0 \f$; a great arc
  /// that leaves that range is cut there, and goes on from the opposite point. `points` has each direction of the image
  /// that is on no arc.
  typedef unspecified_type Construct_spherical_image_3;

  /// Optional. If it names the class itself, the class declares that its images are those of
  /// `CGAL::Lines_through_segments_traits_3`, and that the solver may leave them uncomputed wherever a filter can tell
  /// the outcome. Otherwise no filter stands in for the functors. A derived class inherits a name that is not its own,
  /// and so declares nothing.
  typedef unspecified_type Filters_are_equivalent_to;

  /// Returns the functor for \f$ \Psi \f$.
  Construct_planar_image_3 construct_planar_image_3_object() const;

  /// Returns the functor for \f$ \Xi \f$.
  Construct_spherical_image_3 construct_spherical_image_3_object() const;
};
