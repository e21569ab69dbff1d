package org.camwright.internal.core.mechanism.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.camwright.internal.core.geometry.Box;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.mechanism.Progress;
import org.camwright.internal.core.mechanism.Setting;
import org.camwright.internal.core.mechanism.cam.Blank;
import org.camwright.internal.core.mechanism.cam.Cam;
import org.camwright.internal.core.mechanism.profile.Profile;

/**
 * A cam of given shape, on the best shaft. The whole face is surveyed, and the most promising
 * places are climbed from.
 */
public record ShaftSearch(Profile profile, Blank blank, Search search) {
  private static final int STARTS = 6;
  private static final int TRIALS_A_START = 360;

  public Search.Found find(Setting setting, Progress progress) {
    Cam cam = new Cam(profile, Vec.ORIGIN, blank);
    Box face = profile.curve().bounds();
    double pitch = Search.pitch(face);
    List<Vec> places = new ArrayList<>(Search.places(profile.curve()));
    if (places.isEmpty()) {
      places.add(face.centre());
    }
    Climb climb =
        new Climb(
            search.seed(),
            at ->
                Trial.of(
                    cam.on(Search.stated(at[0], at[1], setting.units())),
                    search.driven(),
                    search.goal(),
                    face.width(),
                    setting),
            places.size() + (STARTS + 1) * TRIALS_A_START,
            Progress.Task.SHAFT,
            progress);
    List<Trial> survey = places.stream().map(place -> climb.attempt(place.x(), place.y())).toList();
    List<Vec> starts = new ArrayList<>();
    for (Trial trial : survey.stream().sorted(Comparator.comparingDouble(Trial::cost)).toList()) {
      Vec place = trial.cam().shaft();
      if (starts.size() < STARTS
          && starts.stream().allMatch(start -> start.distance(place) > 2.5 * pitch)) {
        starts.add(place);
        climb.from(new double[] {place.x(), place.y()}, pitch / 2, TRIALS_A_START);
      }
    }
    climb.from(climb.bestVariables(), pitch / 30, TRIALS_A_START);
    return new Search.Found(climb.best(), () -> survey);
  }
}
