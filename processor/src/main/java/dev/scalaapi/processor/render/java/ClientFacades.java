package dev.scalaapi.processor.render.java;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.scalaapi.processor.model.Operation;
import dev.scalaapi.processor.model.Tag;
import dev.scalaapi.processor.render.OperationDocs;
import dev.scalaapi.processor.render.Target;
import dev.scalaapi.processor.render.scala.ClientFiles;
import dev.scalaapi.processor.render.scala.OperationFiles;
import dev.scalaapi.processor.write.OutputFile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Modifier;

/** Renders the package {@code javadsl.api}: a client per tag. */
public final class ClientFacades {
    private static final ClassName CONFIG = ClassName.get(ClientMethods.RUNTIME, "ClientConfig");
    private static final ClassName CLIENT = JavaTypes.support("JavaClient");

    private final JavaTypes types;
    private final ClassName self;

    private ClientFacades(JavaTypes types, ClassName self) {
        this.types = types;
        this.self = self;
    }

    public static List<OutputFile> render(JavaFiles files) {
        Target target = files.target();
        Map<String, CodeBlock> javadocs = new HashMap<>();
        OptionsClasses optionsClasses = new OptionsClasses(target);
        List<OutputFile> out = new ArrayList<>(optionsClasses.sharedBases(files));
        for (Tag tag : target.api().tags()) {
            JavaTypes types = files.open();
            ClassName self = ClassName.get(target.packageName("javadsl.api"), ClientFiles.className(target, tag));
            TypeSpec.Builder type = new ClientFacades(types, self).shell(tag);
            for (Operation operation : tag.operations()) {
                new ClientMethods(types, self, operation, text -> javadocs.computeIfAbsent(text, types::javadoc))
                        .addTo(type, optionsClasses);
            }
            out.add(files.render("javadsl.api", type, types));
        }
        return out;
    }

    private TypeSpec.Builder shell(Tag tag) {
        Target target = types.target();
        String table = target.packageName("internal") + "." + OperationFiles.tableName(target, tag);
        return TypeSpec.classBuilder(self)
                .addModifiers(Modifier.PUBLIC, Modifier.FINAL)
                .superclass(JavaTypes.support("ClientFacade"))
                .addJavadoc(types.javadoc(OperationDocs.of(tag)))
                .addMethod(MethodSpec.constructorBuilder()
                        .addJavadoc(types.javadoc("Internal: the Scala client's asJava calls this."))
                        .addModifiers(Modifier.PUBLIC)
                        .addParameter(CLIENT, "client")
                        .addCode("super(client);\n")
                        .build())
                .addMethod(create("A client for the spec's first server.")
                        .addCode("return create($T.defaults());\n", CONFIG)
                        .build())
                .addMethod(create("A client for this URL, which includes the base path.")
                        .addParameter(JavaTypes.STRING, "baseUrl")
                        .addCode("return create(baseUrl, $T.defaults());\n", CONFIG)
                        .build())
                .addMethod(create("")
                        .addParameter(JavaTypes.STRING, "baseUrl")
                        .addParameter(CONFIG, "config")
                        .addCode("return create(config.withBaseUrl(baseUrl));\n")
                        .build())
                .addMethod(create("")
                        .addParameter(CONFIG, "config")
                        .addCode("return new $T($T.of($L, $S, config));\n", self, CLIENT, JavaTypes.LOOKUP, table)
                        .build());
    }

    private MethodSpec.Builder create(String doc) {
        return MethodSpec.methodBuilder("create")
                .addJavadoc(types.javadoc(doc))
                .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
                .returns(self);
    }
}
