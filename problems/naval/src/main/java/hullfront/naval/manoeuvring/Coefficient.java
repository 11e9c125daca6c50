package hullfront.naval.manoeuvring;

/**
 * The quantities of the MMG model. Those without a unit are scaled in its way: forces by ½ρLdU²,
 * moments by ½ρL²dU², masses by ½ρL²d, inertia by ½ρL⁴d and positions by L.
 */
public enum Coefficient {
  /** Centre of gravity forward of midship, m. */
  LCG,
  /** Radius of gyration in yaw, m. */
  GYRATION_RADIUS,
  /** Added mass in surge. */
  MX,
  /** Added mass in sway. */
  MY,
  /** Added inertia in yaw. */
  JZ,
  /** Resistance on a straight course. */
  R0,
  XVV,
  XVR,
  XRR,
  XVVVV,
  YV,
  YR,
  YVVV,
  YVVR,
  YVRR,
  YRRR,
  NV,
  NR,
  NVVV,
  NVVR,
  NVRR,
  NRRR,
  /** m. */
  PROPELLER_DIAMETER,
  /** Revolutions a second, held throughout a trial. */
  PROPELLER_RATE,
  /** KT = k0 + k1·J + k2·J². */
  K0,
  K1,
  K2,
  /** Thrust deduction. */
  TP,
  /** Wake fraction on a straight course. */
  WP0,
  /** The propeller's effective position. */
  XP,
  /** How fast the wake changes with drift; 0 chooses the older law, wP0·exp(−4βP²). */
  C1,
  /** The ratio of 1 − wP at large positive drift to its straight-course value. */
  C2_PLUS,
  /** The same at negative drift. */
  C2_MINUS,
  /** m². */
  RUDDER_AREA,
  /** m. */
  RUDDER_HEIGHT,
  /** rad/s. */
  RUDDER_RATE,
  /** The angle of the turning circle, rad. */
  RUDDER_LIMIT,
  /** Slope of the rudder's normal force. */
  F_ALPHA,
  /** Steering resistance deduction. */
  TR,
  /** The share of the rudder's force that it induces on the hull. */
  AH,
  /** Where that force acts. */
  XH,
  /** Flow straightening at positive drift. */
  GAMMA_PLUS,
  /** Flow straightening at negative drift. */
  GAMMA_MINUS,
  /** The rudder's effective position. */
  LR,
  /** The ratio of 1 − w at the rudder to that at the propeller. */
  EPSILON,
  /** The share of the propeller's race that has developed at the rudder. */
  KAPPA,
  /** Astern thrust over the resistance at the approach speed. */
  ASTERN_THRUST_RATIO,
  /** From the order to full astern thrust, s. */
  REVERSING_TIME;

  /** Returns whether this is one of the derivatives of the hull's side force and yaw moment. */
  public boolean steersHull() {
    return compareTo(YV) >= 0 && compareTo(NRRR) <= 0;
  }

  /** Returns whether only a value above zero makes sense. */
  public boolean mustBePositive() {
    return switch (this) {
      case GYRATION_RADIUS, R0, PROPELLER_DIAMETER, PROPELLER_RATE, K0, C2_PLUS, C2_MINUS -> true;
      case RUDDER_AREA, RUDDER_HEIGHT, RUDDER_RATE, RUDDER_LIMIT, F_ALPHA, EPSILON -> true;
      case MX, MY, JZ, ASTERN_THRUST_RATIO, REVERSING_TIME -> true;
      default -> false;
    };
  }
}
