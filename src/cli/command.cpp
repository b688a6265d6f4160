#include "cli/command.hpp"

#include <fmt/core.h>

#include "base/text/number.hpp"

namespace vft::cli {
namespace {

std::map<std::string, Command>& registry() {
    static std::map<std::string, Command> registered;
    return registered;
}

}  // namespace

std::optional<std::string> Arguments::value(std::string_view name) const {
    const std::vector<std::string> given = values(name);
    return given.empty() ? std::nullopt : std::optional(given.back());
}

std::vector<std::string> Arguments::values(std::string_view name) const {
    std::vector<std::string> given;
    for (const Item& item : items_) {
        if (item.name == name) given.push_back(item.value);
    }
    return given;
}

std::optional<std::uint64_t> Arguments::number(std::string_view name, std::uint64_t most) const {
    const std::optional<std::string> text = value(name);
    if (!text) return std::nullopt;
    const std::optional<std::uint64_t> result = parse_number(*text);
    if (!result || *result > most) {
        const std::string range = most == UINT64_MAX ? "" : fmt::format(" from 0 to {}", most);
        throw Error(ExitStatus::usage,
                    fmt::format("{} takes a whole number{}, not '{}'", name, range, *text));
    }
    return result;
}

Registration::Registration(Command command) {
    const std::string name = command.name;
    registry().emplace(name, std::move(command));
}

const std::map<std::string, Command>& commands() { return registry(); }

}  // namespace vft::cli
