package dev.scalaapi.runtime.internal.client.settings;

import dev.scalaapi.runtime.Deviation;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;

/** The listener that a client has unless it is given another. It logs each place once, and nothing that was sent. */
final class DeviationLog implements Consumer<Deviation> {
    static final DeviationLog SHARED = new DeviationLog(
            2_000, line -> System.getLogger("dev.scalaapi.client").log(System.Logger.Level.WARNING, line));

    /** A value that is nested in itself has paths of any length. */
    private static final int LONGEST_PLACE = 500;

    private final int mostPlaces;
    private final Consumer<String> log;
    private final Set<String> seen = new HashSet<>();

    DeviationLog(int mostPlaces, Consumer<String> log) {
        this.mostPlaces = mostPlaces;
        this.log = log;
    }

    @Override
    public void accept(Deviation deviation) {
        String whole = "The response of " + deviation.operationId() + " deviates from the spec: " + deviation.pattern();
        String place = whole.substring(0, Math.min(whole.length(), LONGEST_PLACE));
        int count;
        synchronized (seen) {
            if (seen.size() >= mostPlaces || !seen.add(place + " " + deviation.repair())) {
                return;
            }
            count = seen.size();
        }
        log.accept((place + " " + deviation.message()).replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " "));
        if (count == mostPlaces) {
            log.accept("Responses deviate in " + mostPlaces
                    + " places, and no further one is logged; see ClientConfig.withDeviationListener");
        }
    }
}
