package dev.scalaapi.tests.libraries;

import dev.scalaapi.tests.harness.Folders;
import dev.scalaapi.tests.harness.GeneratedProject;
import dev.scalaapi.tests.harness.Libraries;
import dev.scalaapi.tests.harness.Outcome;
import dev.scalaapi.tests.harness.UserProject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The API of docs/libraries.md, built once in a module that has none of the libraries. */
final class Pets {
    private static final String FULL_PET = """
            {"pet_name":"Rex","status":"on-sale","food":{"grain_share":0},"born":"2020-01-02T03:04:05Z","price":19.90,\
            "weight":1.5,"owner":null,"photo":"AQI=","notes":{"a":[1,0.5,true,null,"b"]}}""";

    /** What {@link #runMain} prints if all goes well. */
    static final String PRINTED = FULL_PET + "0";

    private Pets() {}

    private static final class Built {
        static final GeneratedProject API = project()
                .annotatedPackage("com.acme.open", "spec = \"pets.yaml\", client = false, keepUnknownValues = true")
                .javacOptions("-Xlint:classfile")
                .build();
    }

    private static final class BuiltMain {
        static final Path CLASSES = application(List.of())
                .java("PetsMain", resource("PetsMain.java.txt"))
                .build()
                .classesFolder();
    }

    static UserProject project() {
        return UserProject.withSpec("pets.yaml", resource("pets.yaml"))
                .resource(
                        "ids.yaml",
                        "{openapi: 3.1.0, info: {title: T, version: v}, components: {schemas: {Id: {type: integer}}}}")
                .annotatedPackage("com.acme.ids", "spec = \"ids.yaml\", distinctTypes = \"Id\"");
    }

    static GeneratedProject api() {
        return Built.API;
    }

    /** Another module, which depends on the API's and on these. */
    static UserProject application(List<Path> libraries) {
        return UserProject.in(Folders.fresh(), "none")
                .java(UserProject.PACKAGE + ".package-info", "package " + UserProject.PACKAGE + ";")
                .libraries(List.of(api().classesFolder()))
                .libraries(libraries);
    }

    /** Runs a main in a JVM of its own, where the runtime sees the libraries; gives what it prints. */
    static List<String> run(GeneratedProject project, String main) {
        return Outcome.of(project.process(main)).successfulOutput().lines().toList();
    }

    /** A module in Java that uses the API through its facades. */
    static Path mainClasses() {
        return BuiltMain.CLASSES;
    }

    static Outcome runMain(List<Path> classPath) {
        return java(classPath, List.of("PetsMain", FULL_PET));
    }

    static Outcome java(List<Path> classPath, List<String> arguments) {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        List<String> command =
                new ArrayList<>(List.of(java, "-Xss4m", "-XX:TieredStopAtLevel=1", "-cp", Libraries.join(classPath)));
        command.addAll(arguments);
        return Outcome.of(new ProcessBuilder(command));
    }

    /** A resource, with the page's snippets where it says {@code // docs: TEXT}. */
    static String withSnippets(String name) {
        return Pattern.compile("( *)// docs: (.*)")
                .matcher(resource(name))
                .replaceAll(mark -> Matcher.quoteReplacement(
                        snippet(mark.group(2)).indent(mark.group(1).length())));
    }

    static String resource(String name) {
        return Folders.read(Path.of("src/test/resources/libraries", name));
    }

    /** The code block of the page that has this text. */
    static String snippet(String text) {
        return Pattern.compile("(?s)```\\w+\n(.*?)```")
                .matcher(Folders.read(Path.of("../docs/libraries.md")))
                .results()
                .map(block -> block.group(1))
                .filter(block -> block.contains(text))
                .findFirst()
                .orElseThrow();
    }
}
