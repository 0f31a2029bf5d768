package dev.scalaapi.tests.release;

import dev.scalaapi.tests.harness.Folders;
import dev.scalaapi.tests.harness.Libraries;
import dev.scalaapi.tests.harness.UserProject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What is recorded of a release. Its folders hold only what is new or changed since the release before. */
record Release(int number) {
    static final Path RECORDS = Path.of("src/test/release");

    private static final Path TEMPLATES = Path.of("../processor/src/main/resources/dev/scalaapi/processor/released");

    static List<Release> all() {
        return Stream.iterate(
                        new Release(1), each -> Files.isDirectory(each.folder()), each -> new Release(each.number + 1))
                .toList();
    }

    static Release newest() {
        return new Release(all().size());
    }

    Release previous() {
        return new Release(number - 1);
    }

    Path folder() {
        return RECORDS.resolve(Integer.toString(number));
    }

    /** The text of each template, by its file's name. */
    SortedMap<String, String> templates() {
        return overlaid(release -> TEMPLATES.resolve(Integer.toString(release.number)));
    }

    /** The text of each file, by its path in the project. */
    SortedMap<String, String> exampleApp() {
        return overlaid(release -> release.folder().resolve("example-app"));
    }

    /** The lines of this file in all releases up to this one. */
    String text(String file) {
        return history()
                .map(release -> release.folder().resolve(file))
                .filter(Files::exists)
                .map(Folders::read)
                .collect(Collectors.joining());
    }

    /** A project with the packages whose generated code is recorded. */
    UserProject project(String moreElements) {
        UserProject project = UserProject.withSpec(
                        "empty.yaml", "openapi: 3.0.3\ninfo: {title: T, version: '1'}\npaths: {}")
                .libraries(Libraries.holding("scala.reflect.api.Universe"));
        overlaid(release -> release.folder().resolve("specs")).forEach(project::resource);
        text("packages.txt")
                .lines()
                .map(line -> line.split(": ", 2))
                .forEach(line -> project.annotatedPackage("com.acme." + line[0], line[1] + moreElements));
        return project;
    }

    private SortedMap<String, String> overlaid(Function<Release, Path> folderOf) {
        SortedMap<String, String> texts = new TreeMap<>();
        history()
                .map(folderOf)
                .forEach(folder -> Folders.files(folder, "")
                        .forEach(file -> texts.put(Folders.relative(folder, file), Folders.read(file))));
        return texts;
    }

    private Stream<Release> history() {
        return IntStream.rangeClosed(1, number).mapToObj(Release::new);
    }
}
