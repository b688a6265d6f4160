#include "assembler/settings.hpp"

#include <algorithm>

namespace vft::assembler {
namespace {

constexpr std::pair<std::string_view, unsigned> syntax_flags[]{
    {"--zxnext", z80n},
    {"--zxnext=cspect", z80n | cspect},
    {"--nofakes", no_fakes},
    {"--reversepop", reverse_pop},
    {"--dirbol", directives_in_column_1},
    {"--dos866", strings_as_saved | strings_to_dos},
    {"--cleanonerror", 0},  // an error never leaves an output
};

bool apply_syntax_letter(Settings& settings, char letter) {
    switch (letter) {
        case 'a': settings.syntax |= double_comma; break;
        case 'b': settings.syntax |= round_is_memory; break;
        case 'B': settings.syntax |= only_square_is_memory; break;
        case 'F': settings.syntax |= no_fakes; break;
        case 'i': settings.syntax |= ignore_case; break;
        case 'M': settings.syntax |= m_is_memory; break;
        case 's': settings.syntax |= whole_words; break;
        case 'f': settings.warn_of_fakes = true; break;
        case 'w': settings.warnings_are_errors = true; break;
        case 'l':
        case 'L':
        case 'm': break;  // sjasmplus takes these and does nothing either
        default: return false;
    }
    return true;
}

}  // namespace

bool Switches::apply(std::string_view flag) {
    for (const auto& [spelling, bits] : syntax_flags) {
        if (flag != spelling) continue;
        if (bits == z80n) settings.syntax &= ~cspect;
        settings.syntax |= bits;
        return true;
    }
    if (flag == "--longptr") return long_addresses = true;
    if (constexpr std::string_view lead = "--syntax="; flag.starts_with(lead)) {
        return std::all_of(flag.begin() + lead.size(), flag.end(),
                           [this](char letter) { return apply_syntax_letter(settings, letter); });
    }
    if (!flag.starts_with("-W") || flag.size() == 2) return false;
    const bool wanted = !flag.starts_with("-Wno-");
    const std::string_view id = flag.substr(wanted ? 2 : 5);
    if (id == "all") warnings.clear();
    if (id == "fake") settings.warn_of_fakes = wanted;
    warnings[std::string(id)] = wanted;
    return true;
}

bool Switches::warns_of(std::string_view id) const {
    if (id == "fake") return settings.warn_of_fakes;
    for (const std::string_view key : {id, std::string_view("all")}) {
        if (const auto found = warnings.find(key); found != warnings.end()) return found->second;
    }
    return id != "rdlow";
}

}  // namespace vft::assembler
