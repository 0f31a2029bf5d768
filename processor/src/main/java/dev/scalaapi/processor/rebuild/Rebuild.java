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

/**
 * Makes the compilers that follow the processor give what a clean build would. It compares the sources with the
 * {@link Ledger} of the last build, and deletes each class that is outdated or damaged.
 */
public final class Rebuild {
    private final Path tree;
    private final BuildModule module;
    private final ClassFolder classFolder;
    private final Path ledgerFile;
    private final Ledger before;
    private final OwnFiles ownFiles;
    private final FutureTask<Map<String, Source>> checkedSources;

    /** Call this before anything is generated. */
    public Rebuild(Path tree, BuildModule module) throws IOException {
        Path classes = module.classes();
        this.tree = tree;
        this.module = module;
        this.classFolder = module.openClasses();
        this.ledgerFile = classes.resolveSibling("scalaapi-state")
                .resolve(tree.getFileName() + "-" + classes.getFileName() + ".ledger");
        this.before = Ledger.read(ledgerFile);
        this.ownFiles = new OwnFiles(module, tree, before.own());
        ownFiles.deleteCopiesOfDeletedResources();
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
                .add(plan.flatMap(present -> module.plainScalacSettings()).orElse("Zinc"))
                .value();
        Path analysis = module.classes().resolveSibling("analysis/compile");
        boolean takesOver = plan.isPresent() && ScalacPlan.isKnownToZinc(analysis, tree);
        if (!settings.equals(before.compilers())) {
            code.takeAsChanged(path -> true);
        } else if (takesOver) {
            code.takeAsChanged(GeneratedCode::isScala);
        }

        if (!code.changed().isEmpty() || !ownFiles.changed().isEmpty()) {
            OwnClasses own = ownClasses(code);
            deleteOutdated(code, own, plan.isPresent(), isCustomised);
            if (takesOver) {
                // Without its analysis, Zinc could not delete the user's classes that a later edit removes.
                own.deleteScala(family -> true);
                Files.delete(analysis);
            }
        }

        if (plan.isPresent()) {
            plan.get().write(planFile.orElseThrow(), code, module.classes());
        } else if (planFile.isPresent()) {
            ScalacPlan.leaveAllToZinc(planFile.get());
        }
        Ledger now = new Ledger(settings, code.sources(), ownFiles.sources());
        if (!now.equals(before)) {
            now.write(ledgerFile);
        }
    }

    /** Call this in place of {@link #finish} if the run has failed. */
    public void abandon() throws IOException {
        new Ledger(before.compilers(), awaitCheck(), ownFiles.sourcesAfterFailure()).write(ledgerFile);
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
        if (module.plainScalacSettings().isEmpty() || code.scalaBytes() < ScalacPlan.SMALLEST_BYTES) {
            return Optional.empty();
        }
        return Optional.of(new ScalacPlan(
                        code.sources().keySet(), ownFiles.sources().keySet()))
                .filter(ScalacPlan::isPossible);
    }

    private void deleteOutdated(GeneratedCode code, OwnClasses own, boolean hasPlan, boolean isCustomised)
            throws IOException {
        Set<String> names = own.changedNames();
        Set<String> outdated = new GeneratedDependents(code, hasPlan).find(isCustomised, names);
        Set<String> generatedNames = new HashSet<>();
        for (String path : outdated) {
            if (hasPlan || isJava(path)) {
                generatedNames.addAll(code.names(path));
            }
        }
        names.addAll(generatedNames);
        own.deleteOutdated(names);
        deleteScalaThatJavaMustNotSee(own, code, hasPlan);
        if (own.hasJavaThatNames(generatedNames)) {
            haveMavenCompileOwnJava();
        }
        for (String path : outdated) {
            code.deleteClasses(path);
        }
    }

    /** Where javac runs before Zinc, a clean build does not let Java use Zinc's classes. Old ones must not either. */
    private void deleteScalaThatJavaMustNotSee(OwnClasses own, GeneratedCode code, boolean hasPlan) throws IOException {
        if (module.zincCompilesJava()) {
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

    private OwnClasses ownClasses(GeneratedCode code) throws IOException {
        List<ClassFolder> folders = new ArrayList<>(List.of(classFolder));
        folders.addAll(module.openLaterClasses());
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
