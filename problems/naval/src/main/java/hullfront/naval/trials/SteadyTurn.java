package hullfront.naval.trials;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;

/**
 * The settled part of a turning circle: the least-squares fit of centre + current·t + radius·e^(iψ)
 * to the positions. MSC/Circ.1053 finds the current from pairs of positions a full turn apart,
 * after the first 180°; the fit does the same with every sample, and needs less of a turn.
 *
 * @param diameter m
 * @param current m/s, as north + i·east; zero where the fit leaves it out
 */
record SteadyTurn(double diameter, Complex current) {
  /** Fits the samples between two times, if there are enough. */
  static Optional<SteadyTurn> fit(
      Track track, Series heading, double from, double to, boolean withCurrent) {
    int first = track.samples().indexFrom(from - 1e-6);
    int last = track.samples().indexAt(to + 1e-6);
    if (last - first < (withCurrent ? 4 : 2)) {
      return Optional.empty();
    }
    List<Complex> times = new ArrayList<>();
    List<Complex> bearings = new ArrayList<>();
    List<Complex> places = new ArrayList<>();
    for (int i = first; i <= last; i += 1 + (last - first) / 4000) {
      double time = track.samples().time(i);
      times.add(new Complex(time - from));
      bearings.add(Track.direction(heading.at(time)));
      places.add(track.sample(i));
    }
    Complex bb = covariance(bearings, bearings);
    Complex bp = covariance(bearings, places);
    Complex current = Complex.ZERO;
    Complex bt = covariance(bearings, times);
    if (withCurrent) {
      Complex tb = bt.conjugate();
      current =
          covariance(times, places)
              .multiply(bb)
              .subtract(tb.multiply(bp))
              .divide(covariance(times, times).multiply(bb).subtract(tb.multiply(bt)));
    }
    double diameter = 2 * bp.subtract(bt.multiply(current)).divide(bb).abs();
    return Double.isFinite(diameter)
        ? Optional.of(new SteadyTurn(diameter, current))
        : Optional.empty();
  }

  /** Returns the mean of conj(a)·b, each taken about its own mean. */
  private static Complex covariance(List<Complex> a, List<Complex> b) {
    Complex sumA = Complex.ZERO;
    Complex sumB = Complex.ZERO;
    Complex products = Complex.ZERO;
    for (int i = 0; i < a.size(); i++) {
      Complex fromFirst = b.get(i).subtract(b.get(0));
      sumA = sumA.add(a.get(i));
      sumB = sumB.add(fromFirst);
      products = products.add(a.get(i).conjugate().multiply(fromFirst));
    }
    return products.subtract(sumA.conjugate().multiply(sumB).divide(a.size())).divide(a.size());
  }
}
