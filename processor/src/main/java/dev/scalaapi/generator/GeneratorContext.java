package dev.scalaapi.generator;

import dev.scalaapi.processor.model.Api;
import dev.scalaapi.processor.model.Location;
import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.model.Operation;
import dev.scalaapi.processor.model.Tag;
import dev.scalaapi.processor.model.Type;
import java.util.List;

/** What a generator reads and writes through. Only the processor implements it, so it may gain methods. */
public interface GeneratorContext {
    /** The API, cut down to what the user selected. */
    Api api();

    /** The annotated package. */
    String packageName();

    /** The annotation's {@code baseUrl}, else the spec's first server, without a final slash. It may be relative. */
    String baseUrl();

    /** The value of one of the generator's declared options. */
    String option(String name);

    /** The name of a tag's client class, such as {@code PetApi}. It is unique, also as a file name. */
    String className(Tag tag);

    /** The name of an operation's Java method. It is unique within the tag. */
    String methodName(Operation operation);

    /** The first candidate that satisfies the type in a request or a response, else a made-up value that does. */
    Node example(Type type, List<Node> candidates, boolean request);

    /**
     * The text that one of the generator's templates gives.
     *
     * @param data a record, whose public methods are the template's variables
     */
    String render(String template, Object data);

    /**
     * Adds a file to the generated tree. Java and Scala files are compiled.
     *
     * @param path relative to the annotated package's folder, with forward slashes
     */
    void write(String path, String text);

    /** Tells the user about a part of the spec that the output does not cover. */
    void warning(Location location, String message);

    /** Fails the build, once all problems of the run are collected. */
    void error(Location location, String message);
}
