package dev.scalaapi.processor.pipeline;

import dev.scalaapi.GenerateScalaApi;
import dev.scalaapi.processor.editions.Editions;
import dev.scalaapi.processor.locate.Locator;
import dev.scalaapi.processor.model.Api;
import dev.scalaapi.processor.model.Location;
import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.paging.Pagings;
import dev.scalaapi.processor.read.check.DocumentCheck;
import dev.scalaapi.processor.read.document.Documents;
import dev.scalaapi.processor.read.overlay.Overlays;
import dev.scalaapi.processor.read.split.SpecBundler;
import dev.scalaapi.processor.read.split.SplitSpec;
import dev.scalaapi.processor.render.RenderContext;
import dev.scalaapi.processor.report.OptionalChecks;
import dev.scalaapi.processor.report.Problems;
import dev.scalaapi.processor.select.IgnorePatterns;
import dev.scalaapi.processor.select.ReachedParts;
import dev.scalaapi.processor.select.Selection;
import dev.scalaapi.processor.select.UnneededSchemas;
import dev.scalaapi.processor.select.UnreachedWarnings;
import dev.scalaapi.processor.settings.Edition;
import dev.scalaapi.processor.settings.Settings;
import dev.scalaapi.processor.write.OutputFile;
import dev.scalaapi.processor.write.PrettyJson;
import dev.scalaapi.processor.write.Recipes;
import dev.scalaapi.processor.xml.XmlLayouts;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Turns one annotated package into files: locate, read, model, names, render. */
public final class Pipeline {
    private Pipeline() {}

    /**
     * The files to write. They are not written if {@code problems} has an error afterwards.
     *
     * @param classExists whether a canonical class name resolves in the user's compilation
     */
    public static List<OutputFile> run(
            Settings settings, Locator locator, Predicate<String> classExists, Recipes recipes, Problems problems) {
        GenerateScalaApi annotation = settings.annotation();
        if (!Edition.exists(annotation.edition())) {
            problems.error(Location.NONE, "there is no edition " + annotation.edition() + "; use 1, 2 or 3");
        }
        Documents documents = new Documents(locator, problems);
        Optional<SplitSpec> spec =
                SplitSpec.load(annotation.spec(), List.of(annotation.sections()), locator, documents, problems);
        if (annotation.overlays().length > 0) {
            spec = spec.flatMap(whole -> Overlays.apply(
                            whole.root(), List.of(annotation.overlays()), locator, annotation.server(), problems)
                    .map(tree -> whole.changedTo(tree, documents)));
        }
        OutputRenderer rendering = new OutputRenderer(settings, locator, problems);
        Optional<Api> api = spec.flatMap(whole -> Editions.read(
                whole.root(),
                documents,
                annotation.requestObjects(),
                settings.edition(),
                settings.checksFormats(),
                List.of(annotation.distinctTypes()),
                problems));
        if (api.isEmpty()) {
            return List.of();
        }
        OptionalChecks.settle(
                problems, classExists, annotation.server(), settings.edition().checksFormats());
        PackagePlan plan = PackagePlan.of(settings, api.get(), classExists, problems);
        Node root = spec.orElseThrow().root();
        // A spec with errors need not have models that are whole.
        CatalogBuilder catalog = problems.hasErrors() ? null : new CatalogBuilder(plan);
        if (catalog != null) {
            SharedModels.borrow(plan, catalog, locator, classExists, problems);
        }
        check(plan, root, documents, problems);
        if (catalog == null) {
            return List.of();
        }
        Pagings paging = Pagings.find(settings, plan.whole(), plan.selected(), root, documents::knownTarget, problems);
        if (problems.hasErrors()) {
            return List.of();
        }
        Supplier<Node> document = () -> SpecBundler.bundle(root, documents::knownTarget);
        List<OutputFile> files = new ArrayList<>();
        String mergedPath = settings.packageName().replace('.', '/') + "/openapi.json";
        spec.orElseThrow()
                .merged()
                .ifPresent(merged -> files.add(OutputFile.ofText(mergedPath, PrettyJson.of(merged) + "\n")));
        files.addAll(rendering.render(
                templates -> new RenderContext(
                        settings,
                        plan.selected(),
                        plan.whole(),
                        plan.names(),
                        plan.scalars(),
                        templates,
                        classExists,
                        document,
                        recipes,
                        paging),
                catalog.ofGenerated()));
        return problems.hasErrors()
                ? List.of()
                : IgnorePatterns.apply(List.of(annotation.ignore()), settings.packageName(), files, problems);
    }

    /** Finds the mistakes that the reader has not, and leaves only the warnings about what is generated. */
    private static void check(PackagePlan plan, Node root, Documents documents, Problems problems) {
        GenerateScalaApi annotation = plan.settings().annotation();
        Api selected = plan.selected();
        new XmlLayouts(selected.models(), problems).addBodiesOf(selected.allGroups());
        if (Selection.of(annotation).isEmpty()) {
            DocumentCheck.run(root, documents, annotation.server(), Set.of(), problems);
            UnneededSchemas.mention(selected, plan::owns, problems);
        } else {
            ReachedParts reached = new ReachedParts(root, documents, plan.whole(), selected);
            DocumentCheck.run(root, documents, annotation.server(), reached.leftOut(), problems);
            UnreachedWarnings.retract(root, documents, reached, problems);
        }
    }
}
