package hullfront.naval.geometry;

/**
 * The flat face that a plane cuts from a hull, such as the waterplane. Lengths are along the
 * plane's u and v; second moments are about the face's own centre. All are zero where the plane
 * misses the hull.
 *
 * @param area m²
 * @param centre the centroid, in the hull's axes
 * @param uu ∫ u² dA, m⁴: a waterplane's longitudinal inertia
 * @param vv ∫ v² dA, m⁴: its transverse inertia
 * @param uv ∫ u v dA, m⁴
 * @param length the extent along u, m
 * @param breadth the extent along v, m
 * @param middle the point halfway along both extents
 */
public record Face(
    double area,
    Point centre,
    double uu,
    double vv,
    double uv,
    double length,
    double breadth,
    Point middle) {}
