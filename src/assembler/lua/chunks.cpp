#include "assembler/lua/chunks.hpp"

#include "assembler/syntax/literals.hpp"
#include "base/text/text.hpp"

namespace vft::assembler::lua {
namespace {

constexpr int deepest_level_shown = 50;

}  // namespace

bool Chunks::load(lua_State* lua, const SourceFile& file, std::string_view text) {
    budget_.spend(16 + text.size() / 64);
    files_[file.name()] = &file;
    return luaL_loadbufferx(lua, text.data(), text.size(), ('@' + file.name()).c_str(), "t") == LUA_OK;
}

// A block in a macro or a loop is compiled once.
bool Chunks::load_block(lua_State* lua, std::span<const Piece> script) {
    if (lua_rawgetp(lua, LUA_REGISTRYINDEX, script.data()) == LUA_TFUNCTION) return true;
    lua_pop(lua, 1);
    std::string text(script[1].line - 1, '\n');
    for (const Piece& piece : script.subspan(1, script.size() - 2)) text.append(piece.text) += '\n';
    if (!load(lua, *script.front().file, text)) return false;
    lua_pushvalue(lua, -1);
    lua_rawsetp(lua, LUA_REGISTRYINDEX, script.data());
    return true;
}

bool Chunks::load_file(lua_State* lua, const SourceFile& file) {
    const std::string_view text = file.text();
    budget_.spend(text.size() / 8);
    return load(lua, file, text.starts_with('#') ? text.substr(text.find('\n')) : text);
}

const Piece* Chunks::line(const SourceFile& file, int number) {
    if (file.line_count() == 0) return nullptr;
    const Piece*& piece = lines_[{&file, number}];
    if (piece != nullptr) return piece;
    number = std::clamp(number, 1, file.line_count());
    const std::string_view text = trim_end(file.line(number));
    const auto offset = static_cast<std::uint32_t>(text.data() - file.text().data());
    // What follows a semicolon may quiet a warning, as on a line of assembly.
    const std::size_t comment = text.find(';');
    return piece = &arena_.make(Piece{
               text, &file, offset, number,
               comment < text.size() ? static_cast<std::uint32_t>(offset + comment + 1) : 0, true, true});
}

std::vector<const Piece*> Chunks::running_lines(lua_State* thread, std::size_t most) {
    std::vector<const Piece*> lines;
    lua_Debug level;
    for (int n = 0; n < deepest_level_shown && lines.size() < most && lua_getstack(thread, n, &level) != 0;
         ++n) {
        lua_getinfo(thread, "Sl", &level);
        const auto file =
            level.source[0] == '@' ? files_.find(std::string_view(level.source + 1)) : files_.end();
        const Piece* piece = file != files_.end() ? line(*file->second, level.currentline) : nullptr;
        if (piece != nullptr && (lines.empty() || piece != lines.back())) lines.push_back(piece);
    }
    return lines;
}

const Piece* Chunks::running_line(lua_State* thread) {
    const std::vector<const Piece*> lines = running_lines(thread, 1);
    return lines.empty() ? nullptr : lines.front();
}

const Piece* Chunks::take_place(std::string_view& message) {
    const std::size_t end = message.find(": ");
    const std::size_t colon =
        end != std::string_view::npos && end > 0 ? message.rfind(':', end - 1) : std::string_view::npos;
    if (colon == std::string_view::npos) return nullptr;
    const std::optional<std::int32_t> number = plain_decimal(message.substr(colon + 1, end - colon - 1));
    const std::string_view shown = message.substr(0, colon);
    for (const auto& [name, file] : files_) {
        // Lua cuts the front off a long name.
        if (!number || (name != shown && !(shown.starts_with("...") && name.ends_with(shown.substr(3)))))
            continue;
        message.remove_prefix(end + 2);
        return line(*file, *number);
    }
    return nullptr;
}

}  // namespace vft::assembler::lua
