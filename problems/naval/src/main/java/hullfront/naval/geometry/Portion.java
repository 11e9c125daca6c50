package hullfront.naval.geometry;

/**
 * The part of a hull below a plane.
 *
 * @param volume m³
 * @param centre the centroid of that volume
 * @param surface the area of the hull's own surface below the plane, m², without the face
 * @param face where the plane cuts the hull
 */
public record Portion(double volume, Point centre, double surface, Face face) {}
