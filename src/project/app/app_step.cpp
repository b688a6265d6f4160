#include "project/app/app_step.hpp"

#include <fmt/core.h>

#include "project/app/app.hpp"
#include "project/incremental/fresh_image.hpp"

namespace vft::project {
namespace {

void require_fitting_target(const Manifest& manifest, const AppRule& rule) {
    const AppKind kind = *app_kind_of(path_from_utf8(rule.output));
    if (can_make(manifest, kind)) return;
    throw Error(ExitStatus::fault, rule.span.location(),
                fmt::format(R"({} cannot make this kind of program; that takes a target that extends "{}")",
                            manifest.name, usual_target_for(kind)));
}

App make_listed_app(const AppRule& rule, const runner::Image& image, Recipe& recipe) {
    App app;
    recipe.inputs().follow([&] {
        native::Report native;
        app =
            make_app_on(image, {.source = rule.file,
                                .main = rule.main,
                                .output = path_from_utf8(rule.output),
                                .dialect = rule.dialect,
                                .folders = {fs::absolute(recipe.manifest().origins.back().path).parent_path(),
                                            fs::absolute(rule.file).parent_path()},
                                .native = rule.native ? &native : nullptr,
                                .screen = rule.screen,
                                .writes_to_scratch = true});
        for (Diagnostic& note : native.notes(false)) app.notices.push_back(std::move(note));
        return app.files_read;
    });
    return app;
}

Product make_listed_apps(Recipe& recipe) {
    const Manifest& manifest = recipe.manifest();
    for (const AppRule& rule : manifest.apps) require_fitting_target(manifest, rule);
    const ScratchFolder scratch;
    write_outputs(all_outputs(recipe), scratch.path());
    const runner::Image image = open_built(recipe, scratch.path());
    Product product;
    for (const AppRule& rule : manifest.apps) {
        try {
            App app = make_listed_app(rule, image, recipe);
            product.summary.push_back(describe_app(rule.output, app));
            product.warnings.insert(product.warnings.end(), app.notices.begin(), app.notices.end());
            product.outputs.push_back({rule.output, std::move(app.content)});
        } catch (const Error& error) {
            std::vector<Diagnostic> faults = error.diagnostics();
            faults.back().note(rule.span.location(), "for the app " + rule.output);
            throw Error(error.status(), std::move(faults));
        }
    }
    return product;
}

}  // namespace

Step apps_step() { return {"apps", make_listed_apps}; }

}  // namespace vft::project
