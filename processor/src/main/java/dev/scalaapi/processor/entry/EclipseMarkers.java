package dev.scalaapi.processor.entry;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.TypeSpec;
import dev.scalaapi.processor.model.Location;
import dev.scalaapi.processor.report.Problem;
import dev.scalaapi.processor.report.Problems;
import dev.scalaapi.processor.write.OutputFile;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import javax.annotation.processing.Generated;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;
import javax.tools.Diagnostic;

/**
 * Eclipse's builder drops a message on a package, but makes a marker of one on a field. So there each annotated package
 * gets a class with a constant for each message, which is reported whenever Eclipse compiles that class.
 */
final class EclipseMarkers {
    private static final String CLASS = "ScalaApiMessages";
    private static final int LONGEST_CONSTANT = 10_000;

    private EclipseMarkers() {}

    /** Maven's javac runs inside Eclipse when the spec is saved, and brings a class that is there up to date. */
    static void record(
            Problems problems, PackageElement annotated, HostCompiler host, ProcessingEnvironment environment) {
        String packageName = annotated.getQualifiedName().toString();
        String path = packageName.replace('.', '/') + "/" + CLASS + ".java";
        Optional<Path> onDisk =
                host.sourceOutput().map(tree -> tree.resolve(path)).filter(Files::exists);
        try {
            if (isEclipseBuilder(environment)) {
                try (OutputStream out = environment
                        .getFiler()
                        .createSourceFile(packageName + "." + CLASS, annotated)
                        .openOutputStream()) {
                    out.write(source(annotated, path, problems, host));
                }
            } else if (onDisk.isPresent()) {
                byte[] source = source(annotated, path, problems, host);
                if (!Arrays.equals(Files.readAllBytes(onDisk.get()), source)) {
                    Files.write(onDisk.get(), source);
                }
            }
        } catch (IOException e) {
            problems.error(Location.NONE, "cannot write \"" + path + "\": " + e.getMessage());
        }
    }

    static void show(RoundEnvironment round, ProcessingEnvironment environment) {
        if (!isEclipseBuilder(environment)) {
            return;
        }
        for (TypeElement type : ElementFilter.typesIn(round.getRootElements())) {
            if (type.getSimpleName().contentEquals(CLASS)) {
                for (VariableElement message : ElementFilter.fieldsIn(type.getEnclosedElements())) {
                    Diagnostic.Kind kind = Stream.of(Diagnostic.Kind.ERROR, Diagnostic.Kind.NOTE)
                            .filter(each -> message.getSimpleName().toString().startsWith(each.name()))
                            .findFirst()
                            .orElse(Diagnostic.Kind.WARNING);
                    environment.getMessager().printMessage(kind, String.valueOf(message.getConstantValue()), message);
                }
            }
        }
    }

    private static boolean isEclipseBuilder(ProcessingEnvironment environment) {
        return environment.getClass().getName().startsWith("org.eclipse.jdt.internal.apt.pluggable.");
    }

    private static byte[] source(PackageElement annotated, String path, Problems problems, HostCompiler host) {
        TypeSpec.Builder type = TypeSpec.classBuilder(CLASS)
                .addJavadoc("What scalaapi has to say about this package's spec, for Eclipse to show.\n")
                .addModifiers(Modifier.FINAL);
        // It has Eclipse call the processor when this class alone is compiled.
        if (host.hasClass(annotated, Generated.class.getName())) {
            type.addAnnotation(AnnotationSpec.builder(Generated.class)
                    .addMember("value", "$S", "scalaapi")
                    .build());
        }
        int number = 0;
        for (Problem problem : problems.all()) {
            String text = DiagnosticReporter.textOf(problem);
            String name = problem.severity().name() + "_" + ++number;
            type.addField(FieldSpec.builder(String.class, name, Modifier.STATIC, Modifier.FINAL)
                    .initializer("$S", text.substring(0, Math.min(text.length(), LONGEST_CONSTANT)))
                    .build());
        }
        return OutputFile.ofText(
                        path,
                        JavaFile.builder(annotated.getQualifiedName().toString(), type.build())
                                .build()
                                .toString())
                .bytes();
    }
}
