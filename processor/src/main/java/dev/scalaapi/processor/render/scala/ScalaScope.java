package dev.scalaapi.processor.render.scala;

import dev.scalaapi.processor.model.ModelId;
import dev.scalaapi.processor.model.Type;
import dev.scalaapi.processor.names.ReservedNames;
import dev.scalaapi.processor.render.RenderContext;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A place in a Scala file. It spells each class as briefly as is right there: by its simple name, importing it if need
 * be, or qualified where a name from the spec hides it. Templates never write a class name themselves.
 */
public final class ScalaScope {
    private static final String SUPPORT = "dev.scalaapi.runtime.support";
    private static final Set<String> ALWAYS_IMPORTED = Set.of("scala", "java.lang", "scala.Predef");

    private final ScalaFile file;
    private final @Nullable ScalaScope outer;
    private final String owner;
    private final Set<String> names;

    ScalaScope(ScalaFile file) {
        this(file, null, "", Set.of());
    }

    private ScalaScope(ScalaFile file, @Nullable ScalaScope outer, String owner, Set<String> names) {
        this.file = file;
        this.outer = outer;
        this.owner = owner;
        this.names = names;
    }

    /** The scope inside a class or method that has members or parameters with these plain names. */
    public ScalaScope with(Collection<String> localNames) {
        return new ScalaScope(file, this, "", new HashSet<>(localNames));
    }

    /** The scope inside the companion at this path in the model package. */
    ScalaScope insideCompanion(List<String> path, Collection<String> members) {
        return new ScalaScope(file, this, modelPackage() + "." + String.join(".", path), new HashSet<>(members));
    }

    public RenderContext context() {
        return file.files().context();
    }

    /** A top-level class or object, by its qualified name. Map and Set are in {@code scala.Predef}. */
    public String name(String qualified) {
        int dot = qualified.lastIndexOf('.');
        return spell(qualified.substring(0, dot), List.of(qualified.substring(dot + 1)));
    }

    /** A class or object of the runtime's support package. */
    public String support(String simpleName) {
        return spell(SUPPORT, List.of(simpleName));
    }

    /** A generated class or object in a package below the annotated one. */
    public String generated(String below, String simpleName) {
        return spell(context().packageName(below), List.of(simpleName));
    }

    /** A model, or with {@code inner} something in its companion. */
    public String model(ModelId id, String... inner) {
        noteIfDeprecated(id);
        return spell(
                context().packageOf(id, "model"),
                append(context().names().classes().scalaPath(id), inner));
    }

    /** The Java facade of a model, or of a class inside it. */
    public String facade(ModelId id, String... inner) {
        noteIfDeprecated(id);
        List<String> path = new ArrayList<>(List.of("javadsl", "model"));
        path.addAll(append(context().names().classes().path(id), inner));
        return spell(context().packageOf(id, ""), path);
    }

    /** A generated Java class, such as {@code javadsl("api", List.of("PetApi"))}. */
    public String javadsl(String below, List<String> path) {
        return spell(
                context().packageName(""),
                Stream.concat(Stream.of("javadsl", below), path.stream()).toList());
    }

    /** The Scala type. */
    public String type(Type type) {
        return ScalaTypes.type(this, type);
    }

    /** The same, in an {@code Option} if it is optional. */
    public String type(Type type, boolean optional) {
        return optional ? name("scala.Option") + "[" + type(type) + "]" : type(type);
    }

    public String typeOrUnit(@Nullable Type type) {
        return type == null ? name("scala.Unit") : type(type);
    }

    /** An expression for the type's codec. */
    public String codec(Type type) {
        return ScalaTypes.codec(this, type);
    }

    /** An expression for this text, whatever it holds and however long it is. */
    public String literal(String text) {
        return ScalaLiterals.string(this, text);
    }

    /** The lines of a doc comment, without its frame, for the partial "doc"; none if doc comments are off. */
    public List<String> docLines(String text) {
        return file.files().docLines(text);
    }

    /** Says that the file uses something deprecated that is not a model. Models are noticed when they are spelt. */
    public void noteDeprecated() {
        file.noteDeprecated();
    }

    /**
     * The annotations that each top-level definition of the file needs unless it is deprecated itself; empty if the
     * file uses nothing deprecated. Ask last, when all else in the file has been spelt.
     */
    public String suppression() {
        return file.usesDeprecated() ? suppressionAnnotations() : "";
    }

    String suppressionAnnotations() {
        return "@" + name("scala.annotation.nowarn") + "(\"cat=deprecation\") @" + support("UsesDeprecated");
    }

    ScalaFile file() {
        return file;
    }

    static String escaped(String qualified) {
        StringJoiner escaped = new StringJoiner(".");
        for (String name : qualified.split("\\.", -1)) {
            escaped.add(ReservedNames.inScala(name));
        }
        return escaped.toString();
    }

    /** The first name of a package. */
    static String rootOf(String packageName) {
        int dot = packageName.indexOf('.');
        return dot < 0 ? packageName : packageName.substring(0, dot);
    }

    private void noteIfDeprecated(ModelId id) {
        if (context().isDeprecated(context().api().model(id))) {
            file.noteDeprecated();
        }
    }

    private static List<String> append(List<String> path, String... inner) {
        return inner.length == 0
                ? path
                : Stream.concat(path.stream(), Stream.of(inner)).toList();
    }

    private String modelPackage() {
        return context().packageName("model");
    }

    private String spell(String packageName, List<String> path) {
        for (int start = path.size() - 1; start > 0; start--) {
            String found = ownerOf(path.get(start));
            if (found != null && found.equals(packageName + "." + String.join(".", path.subList(0, start)))) {
                return String.join(".", path.subList(start, path.size()));
            }
        }
        String first = path.get(0);
        String dotted = path.size() == 1 ? first : String.join(".", path);
        String found = ownerOf(first);
        boolean predefined = ReservedNames.isPredefined(first);
        if (packageName.equals(found) || (found == null && predefined && ALWAYS_IMPORTED.contains(packageName))) {
            return dotted;
        } else if (found == null && !predefined) {
            file.addImport(packageName, first);
            return dotted;
        } else if (packageName.equals(modelPackage())) {
            return spell(
                    context().packageName(""),
                    Stream.concat(Stream.of("model"), path.stream()).toList());
        }
        String root = rootOf(packageName);
        return (ownerOf(root) != null || root.equals("model") || root.equals("javadsl") ? "_root_." : "")
                + escaped(packageName) + "." + dotted;
    }

    /** What the simple name is a member of here: a package or companion, "" for a local, or null if it is free. */
    private @Nullable String ownerOf(String name) {
        if (names.contains(name)) {
            return owner;
        }
        return outer != null ? outer.ownerOf(name) : file.ownerOf(name);
    }
}
