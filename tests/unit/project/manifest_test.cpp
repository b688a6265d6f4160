#include "project/manifest/manifest.hpp"

#include <algorithm>

#include "base/text/text.hpp"
#include "project/manifest/json.hpp"
#include "toy_project.hpp"

namespace vft::test {
namespace {

project::Manifest heir_of(const ToyProject& toy, std::string_view text) {
    return project::parse_manifest(SourceFile("m.json", text), toy.root() / "m.json",
                                   {{"toy", toy.root() / "manifest.json"}});
}

const project::Json& member_at(const project::Json& root, std::string_view path) {
    const project::Json* value = &root;
    for (const std::string_view key : split_words(path)) {
        const auto is_wanted = [&](const project::Json& item) { return item.key == key; };
        value = key == "last" ? &value->items.back()
                              : &*std::find_if(value->items.begin(), value->items.end(), is_wanted);
    }
    return *value;
}

}  // namespace

TEST_CASE("a mistake in a manifest is reported with its place and a suggestion") {
    const ToyProject toy;
    const std::pair<std::string, std::string> cases[] = {
        {R"("libraris": [])", "3:1: error: unknown key \"libraris\"; did you mean 'libraries'?"},
        {R"("kernel": {"cpu": "z80m"})", "3:19: error: \"z80m\" is not allowed here; did you mean 'z80'?"},
        {R"("kernel": {"memory": {"STACKTOP": 1}})",
         "3:23: error: the memory map has no \"STACKTOP\"; did you mean 'STACK_TOP'?"},
        {R"("kernel": {"memory": {"ORIGIN": 70000}})", "3:33: error: this number is too big"},
        {R"("kernel": {"memory": {"ORIGIN": "$80G0"}})", "3:33: error: \"ORIGIN\" must be a whole number"},
        {R"("budgets": {"free": 1.5})", "3:21: error: \"free\" must be a whole number"},
        {R"("budgets": {"free": -1})", "3:21: error: this number cannot be negative"},
        {R"("budgets": {"programs": [{"tstates": 1}]})", "3:26: error: this needs a \"run\""},
        {R"("libraries": [/* ] */ "lib/GAEM.f"])",
         "3:23: error: there is no file or folder 'lib/GAEM.f'; did you mean 'lib/GAME.f'?"},
        {R"("libraries": [7])", "3:15: error: this must be text"},
        {R"("autoexec": "lib")", "3:13: error: 'lib' is not a file"},
        {R"("autoexec": "lib\new.f")", "3:13: error: a backslash makes a control character here"},
        {R"("autoexec": "lib\GAME.f")", "; write / in a path"},
        {R"("files": [{"from": "lib", "to": "../x"}])", "3:33: error: '../x' leads out of the image"},
        {R"("name": "../x")", "3:9: error: a target's name is made of"},
        {R"("tests": ["lib",])", "3:16: error: JSON allows no comma after the last item"},
        {R"("name": "a" "tests": [])", "is a comma missing before it?"},
        {R"("name": game)", "3:9: error: this is not JSON: invalid literal; text goes in double quotes"},
        {R"("extends": "toy")", "3:1: error: \"extends\" is given twice"},
        {R"("tests": )" + std::string(100000, '['), "JSON may be nested at most 32 deep"},
    };
    for (const auto& mistake : cases) {
        const std::string errors =
            error_of([&] { heir_of(toy, "{\n\"extends\": \"toy\",\n" + mistake.first + "\n}"); });
        CHECK_MESSAGE(contains(errors, mistake.second), errors);
    }
    CHECK(contains(error_of([&] { heir_of(toy, R"({"extends": "tyo"})"); }),
                   "1:13: error: there is no target 'tyo'; did you mean 'toy'?"));
    CHECK(contains(error_of([&] { heir_of(toy, "{}"); }), "a manifest needs \"extends\""));
    CHECK(contains(error_of([&] { heir_of(toy, "[]"); }), "must be an object"));
    CHECK(contains(error_of([&] { heir_of(toy, ""); }), "m.json:1:1: error: this is not JSON"));
}

TEST_CASE("a manifest adds to the one that it extends") {
    const ToyProject toy;
    toy.set_manifest(R"("libraries": "lib", "budgets": {"free": 9, "tstates": {"DUP": 30}},)");
    const project::Manifest heir =
        heir_of(toy, R"({"extends": "toy", "libraries": ["DEMO\\Hello.F"], "replace": ["sources"],
        "kernel": {"include": ["inc"], "memory": {"ORIGIN": "0x9000", "MINE": 5}}})");
    CHECK(heir.name == "my-caf-1");
    CHECK(heir.libraries == std::vector{toy.root() / "lib", toy.root() / "demo/hello.f"});
    CHECK(heir.sources.empty());
    CHECK(heir.kernel.include.front() == toy.root() / "inc");
    CHECK(heir.memory("ORIGIN") == 0x9000);
    CHECK(heir.memory("STACK_TOP") == 0x8400);
    CHECK(heir.memory("MINE") == 5);
    CHECK(heir.budgets.tstates.at("DUP").limit == 30);
    CHECK_FALSE(heir.budgets.free.has_value());
}

TEST_CASE("manifests that extend each other are refused") {
    const ToyProject toy;
    toy.write("a.json", R"({"extends": "b.json"})");
    toy.write("b.json", R"({"extends": "a.json"})");
    CHECK(contains(error_of([&] { project::load_manifest(toy.root() / "a.json", {}); }),
                   "b.json:1:13: error: this leads back"));
}

TEST_CASE("sources saved as other systems save them give the same image") {
    const ToyProject clean;
    clean.build();
    const auto with_line_ends = [](std::string_view text, std::string_view end) {
        std::string saved;
        for (const char c : text) saved += c == '\n' ? std::string(end) : std::string(1, c);
        return saved;
    };
    const auto as_utf16 = [](std::string_view text) {
        std::string saved = "\xFF\xFE";
        for (const char c : text) saved += std::string{c, '\0'};
        return saved;
    };
    const std::function<std::string(const std::string&)> forms[] = {
        [&](const std::string& text) { return "\xEF\xBB\xBF" + with_line_ends(text, "\r\n") + "\x1A"; },
        [&](const std::string& text) { return with_line_ends(trim_end(text), "\r"); },
        [&](const std::string& text) { return as_utf16(with_line_ends(text, "\r\n")); },
    };
    for (const auto& form : forms) {
        const ToyProject saved;
        for (const auto& [name, text] : contents_of(saved.root())) saved.write(name, form(text));
        saved.build();
        CHECK((contents_of(saved.image()) == contents_of(clean.image())));
    }
}

TEST_CASE("a manifest may be in Latin-1, and be named in any letter case") {
    const ToyProject toy;
    toy.write("targets/other/Manifest.JSON", "{\"extends\": \"../..\", \"description\": \"caf\xE9 \xA3\"}");
    CHECK(project::Project(toy.root()).target("other").description == "café £");
}

TEST_CASE("a project is found from inside it, and another tool's manifest.json is not one") {
    const ToyProject toy;
    toy.write("web/manifest.json", R"({"name": "a web page"})");
    CHECK(project::Project::around(toy.root() / "web")->root() == toy.root());
    CHECK(contains(error_of([&] { project::Project::require(toy.root().parent_path()); }),
                   "'vft init DIR' makes a project"));
    CHECK(contains(error_of([&] { project::Project(toy.root()).select({"toi"}); }), "did you mean 'toy'?"));
}

TEST_CASE("the schema and the manual have exactly the keys that the reader takes") {
    const ToyProject toy;
    const SourceFile schema_text = SourceFile::load(project_root() / "targets/manifest.schema.json");
    const project::Json schema = project::parse_json(schema_text);
    const std::string manual = read_text(project_root() / "docs/reference/manifest.md");
    const std::pair<std::string, std::string> objects[] = {
        {"properties", R"({"???????": 0})"},
        {"properties kernel properties", R"({"kernel": {"???????": 0}})"},
        {"properties budgets properties", R"({"budgets": {"???????": 0}})"},
        {"$defs file anyOf last properties", R"({"files": [{"???????": 0}]})"},
        {"$defs asset properties", R"({"assets": [{"???????": 0}]})"},
        {"$defs app properties", R"({"apps": [{"???????": 0}]})"},
        {"$defs program properties", R"({"budgets": {"programs": [{"???????": 0}]}})"},
    };
    for (const auto& object : objects) {
        std::vector<std::string> keys;
        for (const project::Json& property : member_at(schema, object.first).items) {
            keys.push_back(property.key);
            CHECK_MESSAGE(contains(manual, "`" + property.key + "`"), property.key);
        }
        const std::string errors = error_of([&] { heir_of(toy, object.second); });
        CHECK_MESSAGE(contains(errors, "the choices are " + join(keys, ", ") + "\n"), errors);
    }
}

}  // namespace vft::test
