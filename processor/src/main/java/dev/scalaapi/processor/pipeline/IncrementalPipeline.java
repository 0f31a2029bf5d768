package dev.scalaapi.processor.pipeline;

import dev.scalaapi.processor.locate.Checksum;
import dev.scalaapi.processor.locate.CompilerPaths;
import dev.scalaapi.processor.locate.Locator;
import dev.scalaapi.processor.model.Location;
import dev.scalaapi.processor.report.Problems;
import dev.scalaapi.processor.settings.Settings;
import dev.scalaapi.processor.write.Destination;
import dev.scalaapi.processor.write.Manifest;
import dev.scalaapi.processor.write.OutputFile;
import dev.scalaapi.processor.write.OutputWriter;
import dev.scalaapi.processor.write.Recipes;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Runs the {@link Pipeline} for one package, unless its inputs and outputs are those of the last run. Inputs are
 * whatever the stages get from the settings, the {@link Locator} and the test for a class, so a stage must take nothing
 * from elsewhere.
 */
public final class IncrementalPipeline {
    private final Settings settings;
    private final CompilerPaths compilation;
    private final Predicate<String> classExists;
    private final Destination destination;

    private List<OutputFile> files = List.of();
    private boolean isUpToDate;
    private @Nullable Fingerprint unsaved;
    private @Nullable Locator lastLocator;

    public IncrementalPipeline(
            Settings settings, CompilerPaths compilation, Predicate<String> classExists, Destination destination) {
        this.settings = settings;
        this.compilation = compilation;
        this.classExists = classExists;
        this.destination = destination;
    }

    /** Works out the files, with the same warnings whether or not the stages run. Any thread may call this. */
    public void prepare(Problems problems) {
        Optional<Path> tree = destination.sourceDirectory();
        Optional<String> checksum = tree.flatMap(onDisk -> SettingsChecksum.of(settings));
        Optional<Fingerprint> last = checksum.flatMap(sum -> Fingerprint.read(fingerprintIn(tree.orElseThrow()), sum));
        if (last.isEmpty() || !reuse(last.get(), tree.orElseThrow(), problems)) {
            generate(checksum, new Recipes(tree, last.map(Fingerprint::recipes).orElse(Map.of())), problems);
        }
    }

    /** What {@link #prepare} has worked out or found intact. */
    public List<OutputFile> files() {
        return files;
    }

    /** What {@link #prepare} has read or looked for on disk, also if it failed. */
    public List<Locator.Place> inputs() {
        return lastLocator == null ? List.of() : lastLocator.places();
    }

    /** The fingerprint is absent while files change, so a build that is cut short is never taken for a whole one. */
    public void write(OutputWriter writer, Problems problems) {
        if (isUpToDate && !destination.needsEveryFile()) {
            writer.keep(files, problems);
            return;
        }
        Optional<Path> file = destination.sourceDirectory().map(this::fingerprintIn);
        try {
            if (file.isPresent() && !isUpToDate && !problems.hasErrors()) {
                Files.deleteIfExists(file.get());
            }
            writer.write(settings.packageName(), files, destination, problems);
            if (file.isPresent() && unsaved != null && !problems.hasErrors()) {
                unsaved.write(file.get());
            }
        } catch (IOException e) {
            problems.error(Location.NONE, "cannot write \"" + file.orElseThrow() + "\": " + e.getMessage());
        }
    }

    private Path fingerprintIn(Path tree) {
        return Manifest.fingerprintOf(settings.packageName(), tree);
    }

    private boolean reuse(Fingerprint last, Path tree, Problems problems) {
        if (hasTodaysInputs(last)) {
            intactOutputs(last, tree).ifPresent(intact -> {
                files = intact;
                isUpToDate = true;
                last.warnings().forEach(problems::add);
            });
        }
        return isUpToDate;
    }

    private void generate(Optional<String> checksum, Recipes recipes, Problems problems) {
        Problems found = new Problems();
        Locator locator = locator(found);
        Map<String, Boolean> classes = new ConcurrentHashMap<>();
        try {
            files = Pipeline.run(
                    settings, locator, name -> classes.computeIfAbsent(name, classExists::test), recipes, found);
        } finally {
            found.all().forEach(problems::add);
        }
        if (checksum.isPresent()) {
            Map<String, String> outputs = new LinkedHashMap<>();
            files.forEach(file ->
                    outputs.put(file.path(), new Checksum().add(file.bytes()).value()));
            unsaved = new Fingerprint(
                    checksum.get(), locator.lookups(), classes, found.all(), outputs, recipes.of(outputs.keySet()));
        }
    }

    private boolean hasTodaysInputs(Fingerprint last) {
        Problems problems = new Problems();
        return locator(problems).answersAlike(last.lookups())
                && !problems.hasErrors()
                && last.classes().entrySet().stream()
                        .allMatch(each -> classExists.test(each.getKey()) == each.getValue());
    }

    private static Optional<List<OutputFile>> intactOutputs(Fingerprint last, Path tree) {
        List<OutputFile> files = new ArrayList<>();
        try {
            for (Map.Entry<String, String> output : last.outputs().entrySet()) {
                byte[] content = Files.readAllBytes(tree.resolve(output.getKey()));
                if (!new Checksum().add(content).value().equals(output.getValue())) {
                    return Optional.empty();
                }
                files.add(new OutputFile(output.getKey(), ByteBuffer.wrap(content)));
            }
        } catch (IOException | InvalidPathException missing) {
            return Optional.empty();
        }
        return Optional.of(files);
    }

    private Locator locator(Problems problems) {
        lastLocator = new Locator(settings.packageName(), compilation, problems);
        return lastLocator;
    }
}
