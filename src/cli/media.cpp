#include <fmt/core.h>

#include "cli/command.hpp"
#include "cli/paths.hpp"
#include "media/containers/catalogue.hpp"
#include "media/containers/transfer.hpp"

namespace vft::cli {
namespace {

fs::path medium_path(const Arguments& arguments) { return path_given(arguments, "MEDIUM"); }

ExitStatus media_new(const Arguments& arguments) {
    media::create_medium(
        medium_path(arguments),
        {arguments.value("--name"), arguments.number("--sectors", 0xFFFF), arguments.has("--force")});
    return ExitStatus::success;
}

ExitStatus media_ls(const Arguments& arguments) {
    const auto medium = media::open_medium(medium_path(arguments));
    fmt::print("{}", arguments.has("--json") ? media::json_listing(*medium) : media::text_listing(*medium));
    return ExitStatus::success;
}

ExitStatus media_get(const Arguments& arguments) {
    media::GetOptions options;
    if (const auto output = arguments.value("--output")) options.output = path_from_utf8(*output);
    if (arguments.has("--raw")) options.form = media::HostForm::raw;
    if (arguments.has("--plus3")) options.form = media::HostForm::plus3;
    if (arguments.has("--next")) options.dialect = media::BasicDialect::next;
    const auto files = media::get_files(medium_path(arguments), arguments.values("NAME"), options);
    if (options.output != "-") {
        for (const Diagnostic& notice : media::save_files(files)) tell(notice);
    }
    ExitStatus status = ExitStatus::success;
    for (const media::HostFile& file : files) {
        if (options.output == "-") fmt::print("{}", as_text(file.content));
        for (const Diagnostic& damage : file.damage) tell(damage);
        if (!file.damage.empty()) status = ExitStatus::fault;
    }
    return status;
}

ExitStatus media_put(const Arguments& arguments) {
    media::PutOptions options{.name = arguments.value("--name"),
                              .address = arguments.number("--address", 0xFFFF),
                              .start_line = arguments.number("--line", 9999),
                              .raw = arguments.has("--raw"),
                              .replace = arguments.has("--force")};
    if (const auto type = arguments.value("--type")) options.type = media::file_type_named(*type);
    if (const auto variable = arguments.value("--variable"))
        options.variable = media::array_letter(*variable);
    const std::vector<fs::path> sources = paths_given(arguments, "FILE");
    for (const Diagnostic& notice : media::put_files(medium_path(arguments), sources, options)) tell(notice);
    return ExitStatus::success;
}

ExitStatus media_rm(const Arguments& arguments) {
    media::remove_files(medium_path(arguments), arguments.values("NAME"));
    return ExitStatus::success;
}

ExitStatus media_check(const Arguments& arguments) {
    ExitStatus status = ExitStatus::success;
    for (const std::string& name : arguments.values("MEDIUM")) {
        bool sound = true;
        for (const media::Fault& fault : media::open_medium(path_from_utf8(name))->faults()) {
            tell(media::describe(fault, path_from_utf8(name)));
            sound = sound && fault.severity != Severity::error;
        }
        if (sound) fmt::print("{}: no faults\n", name);
        if (!sound) status = ExitStatus::fault;
    }
    return status;
}

const Parameter medium_parameter{"MEDIUM", "", "A .MDR, .IMG, .MGT or .TAP file, or a .TZX to read",
                                 Arity::required};

const Registration media_command({
    .name = "media",
    .summary = "Work with the files on cartridges, disks and tapes",
    .subcommands =
        {
            {"new",
             "Make an empty medium",
             {medium_parameter,
              {"--name", "NAME", "The cartridge's name"},
              {"--sectors", "N", "The cartridge's length, 10 to 254 (default); real ones have about 180"},
              {"-f,--force", "", "Replace a file that exists"}},
             {"vft media new work.mdr --sectors 180"},
             media_new},
            {"ls",
             "List the files",
             {medium_parameter, {"--json", "", "Print JSON"}},
             {"vft media ls images/microdrive/M1.MDR"},
             media_ls},
            {"get",
             "Copy files from a medium; BASIC and text arrive as the host's text",
             {medium_parameter,
              {"NAME", "", "A file's name, or #N for its place in the listing; every file by default",
               Arity::any_number},
              {"-o,--output", "PATH", "The file or folder to write, or - for standard output"},
              {"--raw", "", "Give the bytes as stored"},
              {"--plus3", "", "Give the bytes behind a +3DOS header, which keeps type, address and line"},
              {"--next", "", "List BASIC with the Next's keywords"}},
             {"vft media get M1.MDR run -o -", "vft media get Forth1.IMG -o files"},
             media_get},
            {"put",
             "Copy files to a medium: all of them, or none if one does not fit",
             {medium_parameter,
              {"FILE", "", "BASIC (.bas), text, or anything else as code", Arity::one_or_more},
              {"--name", "NAME", "The name on the medium"},
              {"--type", "TYPE", "basic, numbers, strings, code or text"},
              {"--address", "ADDR", "Where code loads (default 32768)"},
              {"--line", "N", "The line at which BASIC starts"},
              {"--variable", "LETTER", "An array's name"},
              {"--raw", "", "Store the bytes as they are"},
              {"-f,--force", "", "Replace a file of the same name"}},
             {"vft media put M1.MDR game.f", "vft media put game.tap loader.bas --line 10"},
             media_put},
            {"rm",
             "Remove files",
             {medium_parameter,
              {"NAME", "", "A file's name, or #N for its place in the listing", Arity::one_or_more}},
             {"vft media rm M1.MDR game.f"},
             media_rm},
            {"check",
             "Name the sector and the file of each fault",
             {{"MEDIUM", "", medium_parameter.help, Arity::one_or_more}},
             {"vft media check images/microdrive/*.MDR"},
             media_check},
        },
});

}  // namespace
}  // namespace vft::cli
