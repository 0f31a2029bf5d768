package dev.scalaapi.processor.rebuild;

import dev.scalaapi.processor.rebuild.Ledger.Source;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds what a killed build left of generated classes. Compilers would take such a file for a whole one, and fail on it. */
final class DamagedClasses {
    private DamagedClasses() {}

    /** Deletes them, and gives the sources with a stamp for those that are whole, so that each class is read only once. */
    static Map<String, Source> delete(ClassFolder classes, Map<String, Source> sources) throws IOException {
        Map<String, Source> checked = new HashMap<>(sources);
        for (Map.Entry<String, Source> entry : checked.entrySet()) {
            List<String> compiled = new ArrayList<>();
            long stamp = 0;
            for (String name : entry.getValue().outline().classesBeside(entry.getKey())) {
                if (classes.has(ClassFolder.familyOf(name))) {
                    compiled.add(name);
                    stamp += classes.stamp(ClassFolder.familyOf(name));
                }
            }
            if (stamp == entry.getValue().checkedClasses()) {
                continue;
            }
            if (compiled.stream().allMatch(classes::isWhole)) {
                entry.setValue(entry.getValue().withCheckedClasses(stamp));
            } else {
                for (String name : compiled) {
                    classes.delete(ClassFolder.familyOf(name));
                }
            }
        }
        return checked;
    }
}
