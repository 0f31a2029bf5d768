package dev.scalaapi.processor.render.template;

import com.samskivert.mustache.Mustache;
import com.samskivert.mustache.MustacheException;
import com.samskivert.mustache.Template;
import java.io.StringReader;
import java.io.Writer;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * Renders templates by name. Data are records, lists, maps and nodes of the spec. Nothing is escaped, an unknown variable
 * is an error, and null, empty strings and empty lists are false. An instance serves one thread.
 */
public final class Templates {
    private static final int DEEPEST_PARTIAL = 200;

    private final Function<String, Optional<TemplateSource>> sources;
    private final Map<String, CompiledTemplate> compiled = new HashMap<>();
    private final BiConsumer<String, Object> observer;
    private final VariableResolver variables;
    private final Mustache.Compiler compiler;
    private int depth;

    /**
     * Templates from these sources, with further lambdas.
     *
     * @param apiInfo gives the variable of that name, which every template has
     * @param observer is told the name and data of each template that is rendered
     */
    public Templates(
            Function<String, Optional<TemplateSource>> sources,
            Map<String, UnaryOperator<String>> lambdas,
            Supplier<?> apiInfo,
            BiConsumer<String, Object> observer) {
        this.sources = sources;
        this.observer = observer;
        this.variables = new VariableResolver(
                new VariableResolver.Globals(() -> TemplateLambdas.with(lambdas), apiInfo), this::partial);
        this.compiler = Mustache.compiler()
                .escapeHTML(false)
                .strictSections(true)
                .nullValue("")
                .withCollector(variables)
                .withFormatter(VariableResolver::format)
                .withLoader(name -> new StringReader(source(name).text()));
    }

    /**
     * The text that a template gives for this data.
     *
     * @throws TemplateException if the template is faulty
     */
    public String render(String name, Object data) {
        observer.accept(name, data);
        return render(named(name), data);
    }

    /** The same for a template that has no name. */
    public String render(TemplateSource source, Object data) {
        return render(CompiledTemplate.of(source, compiler), data);
    }

    private String render(CompiledTemplate whole, Object data) {
        TextWriter out = new TextWriter();
        run(whole, template -> template.execute(data, variables.globals(), out));
        return out.toString();
    }

    private CompiledTemplate named(String name) {
        CompiledTemplate template = compiled.get(name);
        if (template == null) {
            template = CompiledTemplate.of(source(name), compiler);
            compiled.put(name, template);
        }
        return template;
    }

    private TemplateSource source(String name) {
        return sources.apply(name).orElseThrow(() -> new MustacheException("there is no template \"" + name + "\""));
    }

    private Mustache.Lambda partial(CompiledTemplate.Inclusion inclusion) {
        return (fragment, out) -> {
            if (inclusion.indent().isEmpty()) {
                run(named(inclusion.name()), template -> fragment.executeTemplate(template, out));
            } else {
                TextWriter text = new TextWriter();
                run(named(inclusion.name()), template -> fragment.executeTemplate(template, text));
                out.write(TemplateLambdas.indent(text.toString(), inclusion.indent()));
            }
        };
    }

    private void run(CompiledTemplate template, Consumer<Template> execution) {
        try {
            if (++depth > DEEPEST_PARTIAL) {
                throw template.fault(1, "this partial includes itself without end");
            }
            template.checkPartials(
                    name -> compiled.containsKey(name) || sources.apply(name).isPresent());
            execution.accept(template.template());
        } catch (MustacheException.Context e) {
            if (e.getCause() != null) {
                throw new IllegalStateException(e.getMessage(), e.getCause());
            }
            throw template.fault(e.lineNo, "unknown variable \"" + e.key + "\"" + variables.didYouMean(e.key));
        } catch (MustacheException e) {
            throw template.fault(1, String.valueOf(e.getMessage()));
        } finally {
            depth--;
        }
    }

    /** A StringWriter without the locks. */
    private static final class TextWriter extends Writer {
        private final StringBuilder text = new StringBuilder(1024);

        @Override
        public Writer append(CharSequence more) {
            text.append(more.toString());
            return this;
        }

        @Override
        public void write(String more) {
            text.append(more);
        }

        @Override
        public void write(char[] more, int offset, int length) {
            text.append(more, offset, length);
        }

        @Override
        public void flush() {}

        @Override
        public void close() {}

        @Override
        public String toString() {
            return text.toString();
        }
    }
}
