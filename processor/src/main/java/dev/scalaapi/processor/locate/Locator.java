package dev.scalaapi.processor.locate;

import dev.scalaapi.processor.model.Location;
import dev.scalaapi.processor.report.Problems;
import dev.scalaapi.processor.report.Suggestions;
import dev.scalaapi.processor.settings.ProcessorOption;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Finds the files of one annotated package, and keeps every read within the project and its class path. */
public final class Locator {
    private static final Pattern URL_OR_DRIVE = Pattern.compile("[A-Za-z][A-Za-z0-9+.-]*:[/\\\\].*");

    private final String packageFolder;
    private final Problems problems;
    private final Set<SearchRoot> roots = new LinkedHashSet<>();
    private final List<SearchRoot> projectRoots = new ArrayList<>();
    private final List<Path> readable = new ArrayList<>();

    private final LookupLog log = new LookupLog();

    private final Set<Place> places = Collections.synchronizedSet(new LinkedHashSet<>());

    /** A file or folder on disk that was read, or looked for in vain, with the name that messages give it. */
    public record Place(String name, Path path) {}

    private record Candidate(SearchRoot root, String path) {}

    public Locator(String packageName, CompilerPaths compilation, Problems problems) {
        this.packageFolder = packageName.replace('.', '/');
        this.problems = problems;
        ProjectLayout layout = ProjectLayout.of(compilation, packageFolder);
        layout.sources().ifPresent(folder -> roots.add(new DiskRoot(folder)));
        layout.resources().forEach(folder -> roots.add(new DiskRoot(folder)));
        roots.add(new CompilerRoot(compilation.sourcePath()));
        compilation.searchPaths().forEach(path -> roots.add(new CompilerRoot(path)));
        layout.module().ifPresent(folder -> projectRoots.add(new DiskRoot(folder)));
        compilation.projectDirectory().ifPresent(folder -> projectRoots.add(new DiskRoot(folder)));
        layout.project().ifPresent(readable::add);
        compilation.projectDirectory().ifPresent(readable::add);
    }

    /**
     * A file that the annotation names. If there is none, an error lists where we looked.
     *
     * @param role what the file is to the user, such as "spec" or "patch"
     */
    public Optional<InputFile> find(String name, String role) {
        try {
            Set<Candidate> candidates = candidates(name, role);
            InputFile file =
                    first(candidates, RelativePaths.join("", name)).orElseThrow(() -> notFound(name, role, candidates));
            log.add(Lookup.Kind.FILE, name, List.of(), List.of(file));
            return Optional.of(file);
        } catch (NotFoundException e) {
            problems.error(Location.NONE, e.problem());
            return Optional.empty();
        }
    }

    /**
     * The files below a folder that the annotation names, by their paths within it. Errors are as for {@link #find}.
     *
     * @param likelyFiles names that the folder may hold, by which it is found where the compiler shows only files
     */
    public Optional<SortedMap<String, InputFile>> list(String name, String role, List<String> likelyFiles) {
        try {
            Set<Candidate> candidates = candidates(name, role);
            for (Candidate folder : candidates) {
                SearchRoot root = likelyFiles.stream()
                        .flatMap(file -> folder.root().file(RelativePaths.join(folder.path(), file)).stream())
                        .findFirst()
                        .map(StoredFile::root)
                        .orElse(folder.root());
                Optional<List<String>> paths = root.list(folder.path());
                if (paths.isPresent()) {
                    visit(root, folder.path(), name);
                    SortedMap<String, InputFile> files = new TreeMap<>();
                    for (String path : paths.get()) {
                        Candidate file = new Candidate(root, RelativePaths.join(folder.path(), path));
                        first(Set.of(file), RelativePaths.join(name, path)).ifPresent(found -> files.put(path, found));
                    }
                    log.add(Lookup.Kind.FOLDER, name, likelyFiles, files.values());
                    return Optional.of(files);
                }
            }
            candidates.forEach(folder -> visit(folder.root(), folder.path(), name));
            throw notFound(name, role, candidates);
        } catch (NotFoundException e) {
            problems.error(Location.NONE, e.problem());
            return Optional.empty();
        }
    }

    /** The file at a path relative to another: in the same folder or jar, or else at that place on the class path. */
    public InputFile findRelative(InputFile from, String path) throws NotFoundException {
        List<InputFile> found = new ArrayList<>();
        try {
            found.add(relative(from, path));
            return found.get(0);
        } finally {
            // A miss need not be an error, and then the file's appearing is a change.
            log.add(Lookup.Kind.RELATIVE, path, List.of(log.label(from)), found);
        }
    }

    /** What was asked so far, in order. */
    public List<Lookup> lookups() {
        return log.all();
    }

    /** For a build tool to watch. */
    public List<Place> places() {
        return List.copyOf(places);
    }

    private void visit(SearchRoot root, String path, String name) {
        if (root instanceof DiskRoot disk) {
            disk.resolve(path).ifPresent(file -> places.add(new Place(name, file)));
        }
    }

    /** Whether the lookups of an earlier build find the same today. For a locator that was asked nothing yet. */
    public boolean answersAlike(List<Lookup> earlier) {
        earlier.forEach(lookup -> {
            switch (lookup.kind()) {
                case FILE -> find(lookup.name(), "file");
                case FOLDER -> list(lookup.name(), "folder", lookup.context());
                case RELATIVE ->
                    log.labelled(lookup.context().get(0)).ifPresent(from -> tryRelative(from, lookup.name()));
            }
        });
        return lookups().equals(earlier);
    }

    private void tryRelative(InputFile from, String path) {
        try {
            findRelative(from, path);
        } catch (NotFoundException missed) {
            // The miss is in the log.
        }
    }

    private InputFile relative(InputFile from, String path) throws NotFoundException {
        if (path.startsWith("/")
                || path.startsWith("\\")
                || URL_OR_DRIVE.matcher(path).matches()) {
            throw new NotFoundException("\"" + path + "\" is an absolute path, which could lead outside the project;"
                    + " write it relative to " + from.name());
        }
        String target = RelativePaths.join(RelativePaths.parent(from.stored().path()), path);
        Set<Candidate> candidates = new LinkedHashSet<>();
        candidates.add(new Candidate(from.stored().root(), target));
        if (!RelativePaths.escapes(target)) {
            roots.forEach(root -> candidates.add(new Candidate(root, target)));
        }
        String name = RelativePaths.join(RelativePaths.parent(from.name()), path);
        Optional<InputFile> found = first(candidates, name);
        if (found.isPresent()) {
            return found.get();
        }
        throw new NotFoundException("cannot find the file \"" + name + "\" in the project or on its class path"
                + (RelativePaths.escapes(target) ? "" : didYouMean(name, candidates)));
    }

    private Set<Candidate> candidates(String name, String role) throws NotFoundException {
        if (name.isBlank()) {
            throw new NotFoundException("the name of the " + role + " is empty");
        }
        if (URL_OR_DRIVE.matcher(name).matches()) {
            throw new NotFoundException("the " + role + " \"" + name + "\" is not in the project, and a build never"
                    + " uses the network; save a copy in src/main/resources and give its name there");
        }
        Set<Candidate> candidates = new LinkedHashSet<>();
        String path = RelativePaths.join("", name);
        for (SearchRoot root : roots) {
            if (!name.startsWith("/")) {
                candidates.add(new Candidate(root, RelativePaths.join(packageFolder, name)));
            }
            candidates.add(new Candidate(root, path));
        }
        projectRoots.forEach(root -> candidates.add(new Candidate(root, path)));
        return candidates;
    }

    private Optional<InputFile> first(Set<Candidate> candidates, String name) throws NotFoundException {
        for (Candidate candidate : candidates) {
            Optional<StoredFile> file = candidate.root().file(candidate.path());
            if (file.isPresent()) {
                if (!mayRead(file.get())) {
                    throw new NotFoundException("\"" + name + "\" leads outside the project and its class path; copy it"
                            + " into the project, or name a folder that holds both with -A"
                            + ProcessorOption.PROJECT_DIRECTORY.key());
                }
                // javac finds no folder on its paths, so the one chance to list it is where a file has turned up.
                roots.add(file.get().root());
                visit(file.get().root(), file.get().path(), name);
                return Optional.of(new InputFile(name, file.get()));
            }
        }
        candidates.forEach(candidate -> visit(candidate.root(), candidate.path(), name));
        return Optional.empty();
    }

    private boolean mayRead(StoredFile file) {
        Path real = file.realPath();
        return real == null
                || (file.root() instanceof DiskRoot root && holds(root.directory(), real))
                || readable.stream().anyMatch(folder -> holds(folder, real));
    }

    private static boolean holds(Path folder, Path realFile) {
        try {
            return realFile.startsWith(folder.toRealPath());
        } catch (IOException e) {
            return false;
        }
    }

    private static NotFoundException notFound(String name, String role, Set<Candidate> candidates) {
        String suggestion = didYouMean(name, candidates);
        return new NotFoundException("cannot find the " + role + " \"" + name + "\""
                + (suggestion.isEmpty() ? "." : suggestion) + " Looked for:"
                + candidates.stream()
                        .map(candidate -> "\n  " + candidate.root().describe(candidate.path()))
                        .distinct()
                        .collect(Collectors.joining())
                + "\nIn a dependency's jar, javac sees no folder as such, no name with a space, and nothing in a folder that"
                + " could not be a package, such as META-INF. For those, add the jar to annotationProcessorPaths too.");
    }

    private static String didYouMean(String name, Set<Candidate> candidates) {
        List<String> neighbours = new ArrayList<>();
        for (Candidate candidate : candidates) {
            if (candidate.root() instanceof DiskRoot root) {
                String[] files = new File(root.describe(RelativePaths.parent(candidate.path()))).list();
                neighbours.addAll(files == null ? List.of() : List.of(files));
            }
        }
        String fileName = name.substring(name.lastIndexOf('/') + 1);
        neighbours.removeIf(fileName::equals);
        return Suggestions.didYouMean(fileName, neighbours);
    }
}
