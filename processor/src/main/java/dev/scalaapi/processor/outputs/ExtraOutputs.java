package dev.scalaapi.processor.outputs;

import dev.scalaapi.processor.locate.InputFile;
import dev.scalaapi.processor.render.template.LayeredData;
import dev.scalaapi.processor.render.template.TemplateException;
import dev.scalaapi.processor.render.template.TemplateSource;
import dev.scalaapi.processor.render.template.Templates;
import dev.scalaapi.processor.report.Problems;
import dev.scalaapi.processor.write.OutputFile;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Renders or copies the files of the user's template folder that replace nothing. A file's path says how often. */
public final class ExtraOutputs {
    private ExtraOutputs() {}

    /** Narrows {@code models} to the one in hand, as OpenAPI Generator's templates expect. */
    record OneModel(List<ApiOutline.OfModel> models) {}

    /** Narrows {@code operations} likewise. */
    record OneOperation(List<ApiOutline.OfOperation> operations) {}

    public static List<OutputFile> render(
            Map<String, InputFile> extras, ApiOutline outline, Templates templates, Problems problems) {
        List<OutputFile> files = new ArrayList<>();
        extras.forEach((path, file) -> {
            Optional<String> name = TemplateSource.nameOf(path);
            TemplateSource pathTemplate = new TemplateSource(file.name(), name.orElse(path));
            Optional<byte[]> copied = name.isEmpty() ? file.bytes(problems) : Optional.empty();
            if (path.contains("{{model}}") && (path.contains("{{api}}") || path.contains("{{operation}}"))) {
                problems.error(file.start(), "a path with {{model}} cannot also have {{api}} or {{operation}}");
                return;
            }
            try {
                for (LayeredData data : subjects(path, outline)) {
                    String target = templates.render(pathTemplate, data);
                    copied.ifPresent(bytes -> files.add(new OutputFile(target, ByteBuffer.wrap(bytes))));
                    name.map(template -> templates.render(template, data))
                            .filter(text -> !text.isBlank())
                            .ifPresent(text -> files.add(OutputFile.ofText(target, text)));
                }
            } catch (TemplateException e) {
                e.reportTo(problems);
            }
        });
        return files;
    }

    private static List<LayeredData> subjects(String path, ApiOutline outline) {
        if (path.contains("{{model}}")) {
            return outline.models().stream()
                    .map(model -> new LayeredData(List.of(model, new OneModel(List.of(model)), outline)))
                    .toList();
        } else if (path.contains("{{operation}}")) {
            return outline.apis().stream()
                    .flatMap(api -> api.operations().stream()
                            .map(operation -> new LayeredData(
                                    List.of(operation, new OneOperation(List.of(operation)), api, outline))))
                    .toList();
        } else if (path.contains("{{api}}")) {
            return outline.apis().stream()
                    .map(api -> new LayeredData(List.of(api, outline)))
                    .toList();
        }
        return List.of(new LayeredData(List.of(outline)));
    }
}
