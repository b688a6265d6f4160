#include "assembler/extension_host.hpp"

#include <fmt/core.h>

#include "assembler/extension.hpp"
#include "base/text/text.hpp"

namespace vft::assembler {

class PassHost final : public Host {
public:
    explicit PassHost(Pass& pass) : pass_(pass) {}
    virtual ~PassHost() = default;

    int pass() const override { return pass_.symbols.pass(); }
    std::uint16_t address() const override { return static_cast<std::uint16_t>(pass_.code.address()); }
    void set_address(std::uint16_t address) override { pass_.code.set_address(address); }
    std::uint8_t read(std::uint16_t address) const override { return pass_.code.device().at(address); }
    void write(std::uint16_t address, std::uint8_t value) override {
        pass_.code.device().at(address) = value;
    }

    std::optional<std::int32_t> symbol(std::string_view name) override {
        Name& full = pass_.work.names.intern(name);
        full.symbol.used = true;
        return pass_.symbols.consult(full) ? std::optional(full.symbol.now.value) : std::nullopt;
    }

    void define_label(std::string_view name, std::int32_t value, Span where) override {
        define(name, value, SymbolKind::label, where);
    }

    void define_constant(std::string_view name, std::int32_t value, Span where) override {
        define(name, value, SymbolKind::constant, where);
    }

    std::vector<std::string> symbol_names() const override {
        std::vector<std::string> names;
        for (const Name* name : pass_.work.names.all()) {
            if (name->symbol.defined_in >= pass() - 1 && !name->symbol.hidden) names.emplace_back(name->text);
        }
        return names;
    }

    const SourceFile* load(std::string_view name, Span from) override {
        if (const auto& path = pass_.work.files.find({std::string(name)}, from.file))
            return &pass_.work.files.source(*path);
        report({Severity::error, from.location(), fmt::format("cannot find the file '{}'", name), {}});
        pass_.reporter.source_was_lost();
        return nullptr;
    }

    void report(Diagnostic diagnostic) override { pass_.reporter.add(std::move(diagnostic)); }
    void request_pass(std::string_view what) override { pass_.work.foresight.unsettled.emplace_back(what); }

private:
    void define(std::string_view name, std::int32_t value, SymbolKind kind, Span where) {
        Name& full = pass_.work.names.intern(name);
        if (pass_.symbols.defined_now(full)) {
            Diagnostic error{
                Severity::error, where.location(), fmt::format("'{}' is defined twice", name), {}};
            if (full.symbol.where != nullptr)
                error.note(full.symbol.where->location(), "it was first defined here");
            return report(std::move(error));
        }
        pass_.labels.define(full, pass_.labels.constant_value({value}), kind);
        if (where.file != nullptr)
            full.symbol.where = &pass_.work.arena.make(Piece{where.text(), where.file, where.begin});
    }

    Pass& pass_;
};

namespace {

template <typename Action>
void with_extension(Pass& pass, Action action) {
    Extension* extension = pass.work.options.extension;
    if (extension == nullptr) return;
    // An extension may keep the host for as long as the pass lasts.
    if (!pass.host) pass.host = std::make_shared<PassHost>(pass);
    try {
        action(*extension, *pass.host);
    } catch (const Error& error) {
        for (const Diagnostic& diagnostic : error.diagnostics()) pass.reporter.add(diagnostic);
        pass.reporter.source_was_lost();
    }
}

}  // namespace

void begin_extension_pass(Pass& pass) {
    with_extension(pass, [](Extension& extension, Host& host) { extension.begin_pass(host); });
}

void run_extension_directive(Pass& pass, const Statement& statement) {
    if (statement.word == nullptr) throw Fault{"a macro's argument has replaced this directive"};
    pass.spend(400 + statement.text.size());  // enough for it to fail with an Error
    const Piece& piece = *pass.at.frame->piece;
    const auto end = static_cast<std::uint32_t>(piece.offset + piece.text.size());
    const auto length = static_cast<std::uint32_t>(parse_head(piece.text, true).rest.size());
    const std::string name = to_lower(statement.word->text);
    const DirectiveCall call{name, statement.rest(), {piece.file, end - length, end}};
    with_extension(pass, [&call](Extension& extension, Host& host) { extension.run(host, call); });
}

void end_extension_pass(Pass& pass) {
    with_extension(pass, [](Extension& extension, Host& host) { extension.end_pass(host); });
}

}  // namespace vft::assembler
