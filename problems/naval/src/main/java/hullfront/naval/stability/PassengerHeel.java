package hullfront.naval.stability;

import hullfront.naval.Units;
import java.util.OptionalDouble;

/** The heel of a passenger ship from crowding and from turning: IS Code 2008, part A, 3.1. */
public final class PassengerHeel {
  /** The Code's least mass of a passenger, kg. */
  public static final double PASSENGER_MASS = 75;

  /** The Code's crowd, persons per m². */
  public static final double CROWD_DENSITY = 4;

  private PassengerHeel() {}

  /**
   * Returns the heeling moment, kg·m, of people who crowd to one side of a rectangular deck.
   *
   * @param mass of one person, kg
   */
  public static double crowdingMoment(
      double persons, double mass, double deckLength, double deckBreadth) {
    double strip = Math.min(deckBreadth, persons / CROWD_DENSITY / deckLength);
    return persons * mass * (deckBreadth - strip) / 2;
  }

  /**
   * Returns the heeling lever in a turn, m, from the moment 0.2 v² Δ (KG − T/2) / Lwl.
   *
   * @param speed the service speed, m/s
   */
  public static double turningLever(double speed, double lwl, double kg, double draught) {
    return 0.2 * speed * speed / (Units.GRAVITY * lwl) * Math.abs(kg - draught / 2);
  }

  /**
   * Returns the heel, rad, under a lever that falls off with the cosine of the heel, or nothing if
   * the curve ends before it is balanced.
   */
  public static OptionalDouble under(RightingCurve curve, double uprightLever) {
    return curve.risesTo(heel -> uprightLever * Math.cos(heel), Math.max(0, curve.firstHeel()));
  }
}
