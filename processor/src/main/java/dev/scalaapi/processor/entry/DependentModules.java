package dev.scalaapi.processor.entry;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The other modules of a Maven build that use this one. Their poms are searched as text, since there may be hundreds. */
final class DependentModules {
    private static final Pattern MODULE = Pattern.compile("<module>\\s*([^<]+?)\\s*</module>");
    private static final Pattern OWN_ARTIFACT =
            Pattern.compile("(?s)<parent>.*?</parent>|<artifactId>\\s*([^<]+?)\\s*</artifactId>");
    private static final int HIGHEST_AGGREGATOR = 3;

    private DependentModules() {}

    /** The folders of those whose Zinc would not notice that a class of this module changed. */
    static List<Path> withStaleScala(Path module) {
        Map<Path, String> poms = new TreeMap<>();
        Path folder = module;
        for (int level = 0; level <= HIGHEST_AGGREGATOR && folder != null; level++, folder = folder.getParent()) {
            addWithModules(folder, poms);
        }
        List<Path> users = new ArrayList<>(List.of(module));
        for (int i = 0; i < users.size(); i++) {
            String dependency = "<artifactId>" + artifactId(poms.getOrDefault(users.get(i), "")) + "</artifactId>";
            poms.forEach((other, pom) -> {
                if (pom.contains(dependency) && !pom.contains("<module>") && !users.contains(other)) {
                    users.add(other);
                }
            });
        }
        return users.stream().skip(1).filter(DependentModules::hasStaleScala).toList();
    }

    private static void addWithModules(Path folder, Map<Path, String> poms) {
        if (poms.containsKey(folder)) {
            return;
        }
        String pom = ModulePom.textIn(folder);
        poms.put(folder, pom);
        for (Matcher module = MODULE.matcher(pom); module.find(); ) {
            try {
                addWithModules(folder.resolve(module.group(1)).normalize(), poms);
            } catch (InvalidPathException noFolder) {
                // Maven reports that.
            }
        }
    }

    private static String artifactId(String pom) {
        for (Matcher found = OWN_ARTIFACT.matcher(pom); found.find(); ) {
            if (found.group(1) != null) {
                return found.group(1);
            }
        }
        return "";
    }

    private static boolean hasStaleScala(Path module) {
        return (Files.isDirectory(module.resolve("src/main/scala"))
                        || Files.isDirectory(module.resolve("src/test/scala")))
                && PomChain.read(module.resolve("pom.xml"))
                        .map(ScalaPlugin::new)
                        .filter(scala -> !scala.declarations().isEmpty() && !scala.tracksOtherClasses())
                        .isPresent();
    }
}
