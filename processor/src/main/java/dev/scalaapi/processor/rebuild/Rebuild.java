package dev.scalaapi.processor.rebuild;

import static dev.scalaapi.processor.rebuild.GeneratedCode.isJava;
import static dev.scalaapi.processor.rebuild.GeneratedCode.isScala;

import dev.scalaapi.processor.locate.Checksum;
import dev.scalaapi.processor.rebuild.Ledger.Source;
import dev.scalaapi.processor.write.Manifest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.jspecify.annotations.Nullable;

/**
 * Makes the compilers that follow the processor give what a clean build would. It compares the sources with the
 * {@link Ledger} of the last build, and deletes each class that is outdated or damaged.
 */
public final class Rebuild {
    private final Path tree;
    private final Path classes;
    private final ClassFolder classFolder;
    private final Path ledgerFile;
    private final Ledger before;
    private final FutureTask<Map<String, Source>> checkedSources;
    private final @Nullable MavenModule module;
    private final @Nullable OwnFiles ownFiles;

    /**
     * Call this before anything is generated.
     *
     * @param module without it, only the classes of generated code are looked after
     */
    public Rebuild(Path tree, Path classes, Optional<MavenModule> module) throws IOException {
        this.tree = tree;
        this.classes = classes;
        this.classFolder = new ClassFolder(classes);
        this.ledgerFile = classes.resolveSibling("scalaapi-state")
                .resolve(tree.getFileName() + "-" + classes.getFileName() + ".ledger");
        this.before = Ledger.read(ledgerFile);
        this.module = module.orElse(null);
        this.ownFiles = module.isEmpty() ? null : new OwnFiles(module.get().folder(), tree, before.own());
        if (ownFiles != null) {
            ownFiles.deleteCopiesOfDeletedResources(classes);
        }
        // There may be tens of thousands to look at, and the spec can be read meanwhile.
        this.checkedSources = new FutureTask<>(() -> DamagedClasses.delete(classFolder, before.generated()));
        new Thread(checkedSources, "scalaapi-classes").start();
    }

    /**
     * Call this when all is generated.
     *
     * @param compilers a text that changes when all generated code must be compiled again
     * @param isCustomised whether generated code may use any other code than itself and the runtime
     * @param planFile where the pom looks for a {@link ScalacPlan}, if it does
     */
    public void finish(String compilers, boolean isCustomised, Optional<Path> planFile) throws IOException {
        GeneratedCode code = new GeneratedCode(tree, classFolder, awaitCheck());
        Optional<ScalacPlan> plan = planFile.isEmpty() || isCustomised ? Optional.empty() : plan(code);
        String settings = new Checksum()
                .add(compilers)
                .add(plan.isPresent() && module != null ? module.scalaSettings() : "Zinc")
                .value();
        Path analysis = classes.resolveSibling("analysis/compile");
        boolean takesOver = plan.isPresent() && ScalacPlan.isKnownToZinc(analysis, tree);
        if (!settings.equals(before.compilers())) {
            code.changed().addAll(code.sources().keySet());
        } else if (takesOver) {
            code.sources().keySet().stream().filter(GeneratedCode::isScala).forEach(code.changed()::add);
        }

        if (!code.changed().isEmpty()
                || (ownFiles != null && !ownFiles.changed().isEmpty())) {
            deleteOutdated(code, plan.isPresent(), isCustomised, takesOver);
        }
        if (takesOver) {
            Files.delete(analysis);
        }

        if (plan.isPresent()) {
            plan.get().write(planFile.orElseThrow(), code, classes);
        } else if (planFile.isPresent()) {
            ScalacPlan.leaveAllToZinc(planFile.get());
        }
        Ledger now = new Ledger(settings, code.sources(), ownFiles == null ? Map.of() : ownFiles.sources());
        if (!now.equals(before)) {
            now.write(ledgerFile);
        }
    }

    /** Call this in place of {@link #finish} if the run has failed. */
    public void abandon() throws IOException {
        Map<String, Source> generated = awaitCheck();
        if (ownFiles != null) {
            new Ledger(before.compilers(), generated, ownFiles.sourcesAfterFailure()).write(ledgerFile);
        }
    }

    private Map<String, Source> awaitCheck() throws IOException {
        try {
            return checkedSources.get();
        } catch (ExecutionException e) {
            throw new IOException(e.getCause());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IOException(e);
        }
    }

    private Optional<ScalacPlan> plan(GeneratedCode code) {
        if (module == null
                || ownFiles == null
                || !module.allowsPlainScalac()
                || code.scalaBytes() < ScalacPlan.SMALLEST_BYTES) {
            return Optional.empty();
        }
        return Optional.of(new ScalacPlan(
                        code.sources().keySet(), ownFiles.sources().keySet()))
                .filter(ScalacPlan::isPossible);
    }

    private void deleteOutdated(GeneratedCode code, boolean hasPlan, boolean isCustomised, boolean takesOver)
            throws IOException {
        OwnClasses own = ownClasses(code);
        Set<String> names = own == null ? new HashSet<>() : own.changedNames();
        Set<String> outdated = new GeneratedDependents(code, hasPlan).find(isCustomised, names);
        Set<String> generatedNames = new HashSet<>();
        for (String path : outdated) {
            if (hasPlan || isJava(path)) {
                generatedNames.addAll(code.names(path));
            }
        }
        names.addAll(generatedNames);
        if (own != null) {
            own.deleteOutdated(names);
            deleteScalaThatJavaMustNotSee(own, code, hasPlan);
            if (takesOver) {
                // Zinc is about to forget them, and could then not delete those that a later edit removes.
                own.deleteScala(family -> true);
            }
        }
        if (own == null ? !names.isEmpty() : own.hasJavaThatNames(generatedNames)) {
            haveMavenCompileOwnJava();
        }
        for (String path : outdated) {
            code.deleteClasses(path);
        }
    }

    /** Where javac runs before Zinc, a clean build does not let Java use Zinc's classes. Old ones must not either. */
    private void deleteScalaThatJavaMustNotSee(OwnClasses own, GeneratedCode code, boolean hasPlan) throws IOException {
        if (module == null || ownFiles == null || module.zincCompilesJava()) {
            return;
        }
        for (String source : ownFiles.changedMainJava()) {
            JavaReferences references = new JavaReferences(source);
            own.deleteScala(references::includes);
            for (String path : hasPlan ? Set.<String>of() : code.sources().keySet()) {
                if (isScala(path) && code.families(path).stream().anyMatch(references::includes)) {
                    code.deleteClasses(path);
                }
            }
        }
    }

    private @Nullable OwnClasses ownClasses(GeneratedCode code) throws IOException {
        if (module == null || ownFiles == null) {
            return null;
        }
        List<ClassFolder> folders = new ArrayList<>(List.of(classFolder));
        if (!classes.endsWith("test-classes")) {
            folders.add(new ClassFolder(classes.resolveSibling("test-classes")));
        }
        Set<String> generated = new HashSet<>();
        code.sources().keySet().forEach(path -> generated.addAll(code.families(path)));
        code.changed().forEach(path -> generated.addAll(code.families(path)));
        return new OwnClasses(ownFiles, folders, generated, module.zincCompilesJava());
    }

    /** Maven compiles all of it as soon as one class is missing. */
    private void haveMavenCompileOwnJava() throws IOException {
        for (String name : Manifest.packagesIn(tree)) {
            classFolder.delete(name.replace('.', '/') + "/package-info");
        }
    }
}
