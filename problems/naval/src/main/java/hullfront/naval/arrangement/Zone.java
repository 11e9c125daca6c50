package hullfront.naval.arrangement;

/** A part of the hull's section. Swept between two bulkheads, it makes a compartment. */
enum Zone {
  /** Under the summer waterline; above it are the steering gear and the stores. */
  PEAK,
  /** From the keel to the deck. */
  ENGINE_ROOM,
  ENGINE_ROOM_WING,
  DOUBLE_BOTTOM,
  HOPPER,
  TOPSIDE,
  HOLD;

  /** Of the beam, from the centreline. */
  private static final double WING_BULKHEAD = 0.3;

  /** Of the depth. */
  private static final double WING_FLOOR = 0.55;

  /**
   * Returns this zone's part of a port half section. Hoppers and topside tanks follow the side as
   * it closes in. The engine room and the hold are gross: the tanks in their corners lie over them.
   */
  Outline of(Outline half, Layout layout) {
    double tankTop = layout.tankTop();
    return switch (this) {
      case PEAK -> half.below(layout.ship().draught());
      case ENGINE_ROOM -> half;
      case ENGINE_ROOM_WING ->
          half.above(bottom(layout)).from(WING_BULKHEAD * layout.ship().beam());
      case DOUBLE_BOTTOM -> half.below(tankTop);
      case HOPPER -> hopperBand(half, layout).below(hopperToe(half, layout), tankTop, 1);
      case TOPSIDE -> {
        double side = hatchSide(half, layout);
        yield half.from(side).above(side, layout.topsideKnuckle(), -layout.topsideSlope());
      }
      case HOLD -> half.above(tankTop);
    };
  }

  /** Returns the zone's lowest height amidships, m. */
  double bottom(Layout layout) {
    return switch (this) {
      case PEAK, ENGINE_ROOM, DOUBLE_BOTTOM -> 0;
      case ENGINE_ROOM_WING -> WING_FLOOR * layout.ship().depth();
      case HOPPER, HOLD -> layout.tankTop();
      case TOPSIDE -> layout.topsideBottom();
    };
  }

  /** Returns the zone's greatest height, m. */
  double top(Layout layout) {
    return switch (this) {
      case PEAK -> layout.ship().draught();
      case DOUBLE_BOTTOM -> layout.tankTop();
      case HOPPER -> layout.tankTop() + layout.hopper();
      case ENGINE_ROOM, ENGINE_ROOM_WING, TOPSIDE, HOLD -> layout.ship().depth();
    };
  }

  /** Returns the half-breadth of the hatch over a half section, m. */
  static double hatchSide(Outline half, Layout layout) {
    return Layout.HATCH_BREADTH * half.reachAt((1 - 1e-9) * layout.ship().depth());
  }

  private static Outline hopperBand(Outline half, Layout layout) {
    return half.below(HOPPER.top(layout)).above(layout.tankTop());
  }

  private static double hopperToe(Outline half, Layout layout) {
    return half.reachAt(HOPPER.top(layout)) - layout.hopper();
  }
}
