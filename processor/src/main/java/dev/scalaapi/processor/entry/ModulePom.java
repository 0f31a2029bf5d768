package dev.scalaapi.processor.entry;

import dev.scalaapi.processor.rebuild.BuildModule;
import dev.scalaapi.processor.rebuild.BuildModule.Tool;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What the pom of the module that is being compiled means for us, and the slips in it. */
record ModulePom(BuildModule module, List<String> mistakes) {
    static ModulePom of(Path folder, Path classes) {
        List<String> mistakes = new ArrayList<>();
        for (Path other : DependentModules.withStaleScala(folder)) {
            mistakes.add("the Scala of the module " + other.getFileName()
                    + " is not compiled again when Java that it uses from here changes. In that module: "
                    + ScalaPlugin.CURE);
        }
        boolean othersNeedZinc = !mistakes.isEmpty();
        if (isJustOurParent(textIn(folder))) {
            Optional<String> settings = othersNeedZinc ? Optional.empty() : Optional.of("");
            return new ModulePom(new BuildModule(folder, classes, Tool.MAVEN_JAVA_FIRST, settings), mistakes);
        }
        Optional<PomChain> poms = PomChain.read(folder.resolve("pom.xml"));
        if (poms.isEmpty()) {
            return new ModulePom(new BuildModule(folder, classes, Tool.MAVEN_JAVA_FIRST), mistakes);
        }
        ScalaPlugin scala = new ScalaPlugin(poms.get());
        Tool tool = scala.getsJava() ? Tool.MAVEN_SCALA_FIRST : Tool.MAVEN_JAVA_FIRST;
        Optional<String> settings =
                !othersNeedZinc && scala.canShareTheWork() ? Optional.of(scala.settings()) : Optional.empty();
        BuildModule module = new BuildModule(folder, classes, tool, settings);
        mistakes.addAll(PomMistakes.in(poms.get(), scala, module.isForTests()));
        return new ModulePom(module, mistakes);
    }

    /** Empty if the folder has no pom. */
    static String textIn(Path folder) {
        try {
            return Files.readString(folder.resolve("pom.xml"), StandardCharsets.ISO_8859_1);
        } catch (IOException absent) {
            return "";
        }
    }

    /** A pom that takes our parent and changes nothing that matters need not pay for an XML parser in every build. */
    private static boolean isJustOurParent(String pom) {
        return pom.contains("scalaapi-starter-parent")
                && Stream.of(ScalaPlugin.NAME, "<source", "<addScalacArgs", "<recompileMode", "<analysisCacheFile")
                        .noneMatch(pom::contains);
    }
}
