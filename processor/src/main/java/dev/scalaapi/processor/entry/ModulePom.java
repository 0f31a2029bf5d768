package dev.scalaapi.processor.entry;

import dev.scalaapi.processor.rebuild.MavenModule;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What the pom of the module that is being compiled means for us, and the slips in it. */
record ModulePom(MavenModule module, List<String> mistakes) {
    /** Empty unless the classes go below the {@code target} folder of a Maven module. */
    static Optional<ModulePom> of(Path classes) {
        Path target = classes.getParent();
        Path folder = target != null && target.endsWith("target") ? target.getParent() : null;
        if (folder == null || !Files.isRegularFile(folder.resolve("pom.xml"))) {
            return Optional.empty();
        }
        List<String> mistakes = new ArrayList<>();
        for (Path other : DependentModules.withStaleScala(folder)) {
            mistakes.add("the Scala of the module " + other.getFileName()
                    + " is not compiled again when Java that it uses from here changes. In that module: "
                    + ScalaPlugin.CURE);
        }
        boolean othersNeedZinc = !mistakes.isEmpty();
        if (isJustOurParent(textIn(folder))) {
            return Optional.of(new ModulePom(new MavenModule(folder, false, !othersNeedZinc, ""), mistakes));
        }
        MavenModule module = new MavenModule(folder, false, false, "");
        Optional<PomChain> poms = PomChain.read(folder.resolve("pom.xml"));
        if (poms.isPresent()) {
            ScalaPlugin scala = new ScalaPlugin(poms.get());
            mistakes.addAll(PomMistakes.in(poms.get(), scala, classes.endsWith("test-classes")));
            module = new MavenModule(
                    folder, scala.getsJava(), !othersNeedZinc && scala.canShareTheWork(), scala.settings());
        }
        return Optional.of(new ModulePom(module, mistakes));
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
