package dev.scalaapi.processor.entry;

import static dev.scalaapi.processor.entry.PomChain.below;
import static dev.scalaapi.processor.entry.PomChain.text;
import static dev.scalaapi.processor.entry.PomChain.textsBelow;

import dev.scalaapi.processor.model.Location;
import dev.scalaapi.processor.report.Problems;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.w3c.dom.Element;

/** Warns of slips in a pom that would give a green build with missing or stale code. In doubt it says nothing. */
final class PomMistakes {
    private static final String SCALA = "scala-maven-plugin";
    private static final String JAVA = "maven-compiler-plugin";
    private static final List<String> PHASES = List.of(
            "validate",
            "initialize",
            "generate-sources",
            "process-sources",
            "generate-resources",
            "process-resources",
            "compile",
            "process-classes",
            "generate-test-sources",
            "process-test-sources",
            "generate-test-resources",
            "process-test-resources",
            "test-compile",
            "process-test-classes",
            "test",
            "prepare-package",
            "package",
            "verify",
            "install");
    private static final String EXECUTIONS = """
            <executions>
              <execution>
                <goals><goal>compile</goal><goal>testCompile</goal></goals>
              </execution>
            </executions>""";

    private final PomChain poms;
    private final List<Element> scalaPlugin;
    private final List<Element> javaPlugin;

    private PomMistakes(PomChain poms) {
        this.poms = poms;
        this.scalaPlugin = declarations(SCALA);
        this.javaPlugin = declarations(JAVA);
    }

    /** Does nothing unless the classes go below the {@code target} folder of a Maven module. */
    static void check(Path classOutput, Problems problems) {
        Path target = classOutput.getParent();
        if (target != null && target.endsWith("target") && isWorthParsing(target.resolveSibling("pom.xml"))) {
            PomChain.read(target.resolveSibling("pom.xml"))
                    .filter(chain -> textsBelow(chain.projects(), "artifactId").contains("scalaapi-processor"))
                    .map(chain -> new PomMistakes(chain).find(classOutput.endsWith("test-classes")))
                    .ifPresent(found -> found.forEach(text -> problems.warning(Location.NONE, "pom.xml: " + text)));
        }
    }

    /** A pom that takes our parent and leaves the Scala plugin alone need not pay for an XML parser in every build. */
    private static boolean isWorthParsing(Path pom) {
        try {
            String text = Files.readString(pom, StandardCharsets.ISO_8859_1);
            return text.contains(SCALA) || !text.contains("scalaapi-starter-parent");
        } catch (IOException absent) {
            return false;
        }
    }

    private List<String> find(boolean forTests) {
        if (scalaPlugin.stream().allMatch(PomMistakes::isOnlyManaged)) {
            boolean hasOtherPlugin = poms.all("plugin").stream()
                    .map(plugin -> text(plugin, "artifactId"))
                    .anyMatch(name -> name.startsWith("scalor") || name.startsWith("sbt-"));
            return hasOtherPlugin
                    ? List.of()
                    : List.of("nothing compiles the generated Scala. Add net.alchim31.maven:" + SCALA
                            + " to <build><plugins>, with\n" + EXECUTIONS);
        }
        String goal = forTests ? "testCompile" : "compile";
        List<String> scalaPhases = phasesOf(scalaPlugin, "goal", goal);
        if (scalaPhases.isEmpty()) {
            return List.of("nothing compiles the generated Scala, since " + SCALA + " has no execution of the goal "
                    + goal + ". Add to that plugin:\n" + EXECUTIONS);
        }
        if (forTests) {
            return List.of();
        }
        Optional<String> ownPhase =
                phasesOf(javaPlugin, "proc", "only").stream().findFirst();
        List<String> found = new ArrayList<>();
        wrongPhase(scalaPhases, ownPhase).ifPresent(found::add);
        if (scalacGetsFacades() && (ownPhase.isEmpty() || facadesAreCompiledApart())) {
            found.add(SCALA + " compiles the generated Java a second time"
                    + (ownPhase.isEmpty() ? ", and Maven then misses edits of the spec" : "")
                    + ". Add <sendJavaToScalac>false</sendJavaToScalac> to its <configuration>");
        }
        if (ownPhase.isEmpty() && !isSet("createMissingPackageInfoClass")) {
            found.add("after an edit of the spec alone, Maven will say \"Nothing to compile\" and keep stale code. Add"
                    + " <createMissingPackageInfoClass>false</createMissingPackageInfoClass> and"
                    + " <compilerArgs><arg>-Xpkginfo:nonempty</arg></compilerArgs> to the <configuration> of " + JAVA
                    + ", or take dev.scalaapi:scalaapi-starter-parent as the parent");
        }
        return found;
    }

    /** @param ownPhase that of the execution that only runs the processor, if there is one */
    private Optional<String> wrongPhase(List<String> scalaPhases, Optional<String> ownPhase) {
        String processorPhase = ownPhase.orElse("compile");
        String scalaPhase = scalaPhases.get(0);
        if (scalaPhases.size() > 1 || !PHASES.containsAll(List.of(processorPhase, scalaPhase))) {
            return Optional.empty();
        }
        String runs = SCALA + " runs in the phase " + scalaPhase;
        if (PHASES.indexOf(scalaPhase) < PHASES.indexOf(processorPhase)) {
            return Optional.of(runs + ", before the Scala is generated in " + processorPhase
                    + ". Remove the <phase> from its execution");
        }
        if (PHASES.indexOf(scalaPhase) > PHASES.indexOf("process-classes")) {
            return Optional.of(runs
                    + ", so \"mvn compile\" leaves the generated Scala out. Remove the <phase> from its execution");
        }
        if (ownPhase.isPresent() && scalaPhase.equals(processorPhase) && place(SCALA) < place(JAVA)) {
            return Optional.of(runs + ", before the Scala is generated there. Move it below " + JAVA + " in <plugins>");
        }
        return Optional.empty();
    }

    private boolean scalacGetsFacades() {
        return textsBelow(scalaPlugin, "sendJavaToScalac").stream().allMatch("true"::equals)
                && below(scalaPlugin, "excludes").isEmpty()
                && !isSet("recompileMode");
    }

    private boolean facadesAreCompiledApart() {
        return textsBelow(javaPlugin, "id").contains("scalaapi-facades");
    }

    private boolean isSet(String parameter) {
        return !poms.all(parameter).isEmpty()
                || !poms.all("maven.compiler." + parameter).isEmpty();
    }

    /** The phases of the executions that hold such an element. Those with one id are merged, as Maven does. */
    private static List<String> phasesOf(List<Element> plugin, String element, String value) {
        Map<String, List<Element>> byId = new LinkedHashMap<>();
        for (Element execution : below(plugin, "execution")) {
            byId.computeIfAbsent(text(execution, "id"), id -> new ArrayList<>()).add(execution);
        }
        return byId.values().stream()
                .filter(parts -> textsBelow(parts, element).contains(value))
                .map(parts -> textsBelow(parts, "phase").stream().reduce("compile", (outer, inner) -> inner))
                .toList();
    }

    private List<Element> declarations(String artifactId) {
        return poms.all("plugin").stream()
                .filter(plugin -> text(plugin, "artifactId").equals(artifactId))
                .toList();
    }

    private int place(String artifactId) {
        return poms.all("plugin").stream()
                .filter(plugin -> !isOnlyManaged(plugin))
                .map(plugin -> text(plugin, "artifactId"))
                .toList()
                .indexOf(artifactId);
    }

    private static boolean isOnlyManaged(Element plugin) {
        return plugin.getParentNode().getParentNode().getNodeName().equals("pluginManagement");
    }
}
