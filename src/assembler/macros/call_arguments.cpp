#include "assembler/macros/call_arguments.hpp"

#include <fmt/core.h>

#include "assembler/syntax/arguments.hpp"
#include "base/text/text.hpp"

namespace vft::assembler {
namespace {

struct NamedArgument {
    std::string_view name;  // empty if it has none
    std::string_view text;
    std::size_t parameter = 0;  // one past the last if it names none
};

[[noreturn]] void refuse_call(Pass& pass, const Macro& macro, std::string message, std::string_view part) {
    pass.reporter.error(std::move(message), part, {macro.where, "it is defined here"});
    pass.reporter.source_was_lost();
    throw Fault{};
}

// Empty for a call that goes by place. There "x=1" is a comparison, so a name counts only if it is a
// parameter's.
std::vector<NamedArgument> named_arguments(Pass& pass, const Macro& macro, Statement& call) {
    if (call.rest().find('=') == std::string_view::npos) return {};
    const std::vector<Name*>& parameters = macro.parameters;
    std::vector<NamedArgument> given;
    bool goes_by_name = false;
    Arguments arguments(pass, call);
    do {
        pass.spend(parameters.size() / 8);
        const std::string_view name = arguments.take_assigned_name();
        const auto named = std::find(parameters.begin(), parameters.end(), pass.work.names.find(name));
        const auto parameter = static_cast<std::size_t>(named - parameters.begin());
        given.push_back({name, arguments.text_item(), parameter});
        goes_by_name |=
            named != parameters.end() && (!given[0].name.empty() || parameter + 1 == given.size());
    } while (arguments.comma());
    return goes_by_name ? given : std::vector<NamedArgument>();
}

std::vector<std::string_view> in_order(Pass& pass, const Macro& macro, const Statement& call,
                                       const std::vector<NamedArgument>& given) {
    std::vector<std::string> names;
    for (const Name* parameter : macro.parameters) names.emplace_back(parameter->text);
    std::vector<std::string_view> texts(names.size());
    std::vector<bool> is_given(names.size());
    for (const auto& [name, text, parameter] : given) {
        if (name.empty()) refuse_call(pass, macro, "either every argument has a name, or none", text);
        if (parameter == names.size()) {
            refuse_call(pass, macro,
                        fmt::format("macro '{}' has no parameter '{}'{}", macro.name->text, name,
                                    did_you_mean(name, names)),
                        name);
        }
        if (is_given[parameter]) refuse_call(pass, macro, fmt::format("'{}' is given twice", name), name);
        is_given[parameter] = true;
        texts[parameter] = text;
    }
    for (std::size_t n = 0; n < names.size(); ++n) {
        if (!is_given[n])
            refuse_call(pass, macro,
                        fmt::format("macro '{}' needs its argument '{}'", macro.name->text, names[n]),
                        call.rest());
    }
    return texts;
}

}  // namespace

std::vector<std::string_view> arguments_of_call(Pass& pass, const Macro& macro, Statement& call) {
    if (const auto named = named_arguments(pass, macro, call); !named.empty())
        return in_order(pass, macro, call, named);
    std::vector<std::string_view> texts = Arguments(pass, call).text_items();
    const std::size_t wanted = macro.parameters.size();
    if (texts.size() == wanted) return texts;
    refuse_call(pass, macro,
                fmt::format("macro '{}' takes {} argument{}, not {}", macro.name->text, wanted,
                            wanted == 1 ? "" : "s", texts.size()),
                texts.empty() ? call.word_text() : call.rest());
}

}  // namespace vft::assembler
