package dev.scalaapi.processor.entry;

import static dev.scalaapi.processor.entry.PomChain.phasesOf;
import static dev.scalaapi.processor.entry.PomChain.text;
import static dev.scalaapi.processor.entry.PomChain.textsBelow;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.w3c.dom.Element;

/** Warns of slips in a pom that would give a green build with missing or stale code. In doubt it says nothing. */
final class PomMistakes {
    private static final String SCALA = ScalaPlugin.NAME;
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
    private final ScalaPlugin scala;
    private final List<Element> scalaPlugin;
    private final List<Element> javaPlugin;

    private PomMistakes(PomChain poms, ScalaPlugin scala) {
        this.poms = poms;
        this.scala = scala;
        this.scalaPlugin = scala.declarations();
        this.javaPlugin = poms.plugins(JAVA);
    }

    static List<String> in(PomChain poms, ScalaPlugin scala, boolean forTests) {
        return textsBelow(poms.projects(), "artifactId").contains("scalaapi-processor")
                ? new PomMistakes(poms, scala).find(forTests)
                : List.of();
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
        if (scala.getsFacades() && (ownPhase.isEmpty() || facadesAreCompiledApart())) {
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
        if (!scala.getsJava() && !scala.tracksOtherClasses() && poms.hasSourcesOutsideSrc()) {
            found.add("after an edit of Java outside the folder src, Scala that uses it stays stale. "
                    + ScalaPlugin.CURE);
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

    private boolean facadesAreCompiledApart() {
        return textsBelow(javaPlugin, "id").contains("scalaapi-facades");
    }

    private boolean isSet(String parameter) {
        return !poms.all(parameter).isEmpty()
                || !poms.all("maven.compiler." + parameter).isEmpty();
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
