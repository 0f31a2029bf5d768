package dev.scalaapi.processor.entry;

import static dev.scalaapi.processor.entry.PomChain.below;
import static dev.scalaapi.processor.entry.PomChain.text;
import static dev.scalaapi.processor.entry.PomChain.textsBelow;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.w3c.dom.Element;

/** How a pom and its parents set up scala-maven-plugin, apart from our own run of plain scalac. */
final class ScalaPlugin {
    static final String NAME = "scala-maven-plugin";
    static final String CURE = """
            Take dev.scalaapi:scalaapi-starter-parent as the parent, or add this to the <configuration> of scala-maven-plugin:
            <jvmArgs><jvmArg>-Dxsbt.skip.cp.lookup=true</jvmArg></jvmArgs>
            <javacArgs><javacArg>-XDlibraries=${project.testClasspathElements}</javacArg></javacArgs>""";

    private static final Pattern PROPERTY = Pattern.compile("\\$\\{([^}]+)}");

    private final PomChain poms;
    private final List<Element> declarations;

    ScalaPlugin(PomChain poms) {
        this.poms = poms;
        this.declarations = poms.plugins(NAME);
        for (Element execution : below(declarations, "execution")) {
            if (text(execution, "id").equals("scalaapi-scala")) {
                execution.getParentNode().removeChild(execution);
            }
        }
    }

    List<Element> declarations() {
        return declarations;
    }

    boolean getsJava() {
        return textsBelow(declarations, "sendJavaToScalac").stream()
                .reduce("true", (outer, inner) -> inner)
                .equals("true");
    }

    boolean getsFacades() {
        return getsJava()
                && textsBelow(declarations, "excludes").stream().allMatch("${scalaapi.zincSkips}"::equals)
                && !sets("recompileMode");
    }

    /** Whether Zinc notices a change to a class in a folder, where it has no analysis that tells of the class. */
    boolean tracksOtherClasses() {
        return textsBelow(declarations, "jvmArg").contains("-Dxsbt.skip.cp.lookup=true") || sets("recompileMode");
    }

    /** Whether one run of Zinc compiles the main Scala, in the usual places, and notices classes that it did not make. */
    boolean canShareTheWork() {
        return tracksOtherClasses()
                && PomChain.phasesOf(declarations, "goal", "compile").size() == 1
                && Stream.of("recompileMode", "outputDir", "analysisCacheFile").noneMatch(this::sets)
                && !poms.hasSourcesOutsideSrc();
    }

    /** All that may change the classes which scalac writes, with the values of the properties in it. */
    String settings() {
        StringBuilder settings = new StringBuilder();
        for (String name : List.of("arg", "addScalacArgs", "compilerPlugin", "scalaVersion", "release", "target")) {
            settings.append(textsBelow(declarations, name));
        }
        for (Matcher property = PROPERTY.matcher(settings + "${addScalacArgs}"); property.find(); ) {
            settings.append(textsBelow(poms.all("properties"), property.group(1)));
        }
        return settings.toString().replaceAll("[\\s\\[\\]]", "");
    }

    private boolean sets(String parameter) {
        return !below(declarations, parameter).isEmpty()
                || !below(poms.all("properties"), parameter).isEmpty();
    }
}
