#include "metacompiler/code/lower.hpp"

#include <fmt/core.h>

#include <map>

#include "base/text/text.hpp"
#include "language/scanner.hpp"
#include "metacompiler/code/notation.hpp"
#include "metacompiler/parsing.hpp"
#include "metacompiler/target.hpp"

namespace vft::metacompiler {
namespace {

std::string_view forth_for(Commaer commaer) {
    switch (commaer) {
        case Commaer::word:
        case Commaer::address: return ",";
        case Commaer::word_high_first: return "DUP $8 RSHIFT C, C,";
        case Commaer::distance_back: return "HERE 1+ - C,";
        case Commaer::distance_later: return "HERE 0 C,";
        default: return "C,";
    }
}

class Lowering final : public Notation::Writer {
public:
    Lowering(const SourceFile& source, bool z80n) : source_(source), z80n_(z80n) {}

    std::string run() {
        try {
            for (const language::ForthToken& token : language::scan_forth(source_)) read(token);
            end_code();
        } catch (Fault& fault) {
            throw Error(ExitStatus::fault, source_.locate(word_), std::move(fault.message));
        }
        return edited_text();
    }

    void lay(ByteView bytes, std::string_view word) override {
        for (; bytes.size() >= 2; bytes = bytes.subspan(2))
            write(word, fmt::format("${:04X} ,", word_at(bytes, 0)));
        if (!bytes.empty()) write(word, fmt::format("${:02X} C,", bytes[0]));
    }
    void note_index_offset() override {}
    void lay_operand(Commaer commaer, std::string_view word) override { write(word, forth_for(commaer)); }
    void run_forth(std::string_view text, std::string_view word) override { write(word, text); }
    void resolve_jump(std::string_view word) override { write(word, "OVER - 1- SWAP C!"); }

private:
    struct Edit {
        std::size_t length = 0;
        std::string text;
    };

    void write(std::string_view word, std::string_view text) {
        Edit& edit = edits_[span_of(source_, word).begin];
        edit.length = word.size();
        if (!edit.text.empty() && !text.empty()) edit.text += ' ';
        edit.text += text;
    }

    void read(const language::ForthToken& token) {
        if (token.kind != language::ForthToken::Kind::word) return;
        word_ = token.text;
        if (notation_ && notation_->accept(word_)) {
            write(word_, "");
        } else {
            follow_definitions(to_upper(word_));
        }
    }

    void follow_definitions(std::string_view name) {
        if (in_colon_) {
            in_colon_ = name != ";" && name != ";CODE";
            if (name == ";CODE") begin_code();
        } else if (name == ":" || name == ":NONAME") {
            end_code();
            in_colon_ = true;
        } else if (name == "CODE") {
            begin_code();
        } else if (name == "SMUDGE") {
            end_code();
        } else if (name == "C;" && notation_) {
            end_code();
            write(word_, "SMUDGE");
        }
    }

    void begin_code() {
        end_code();
        notation_.emplace(*this, z80n_);
    }

    void end_code() {
        if (notation_) notation_->finish();
        notation_.reset();
    }

    std::string edited_text() const {
        const std::string_view text = source_.text();
        std::string result;
        std::size_t copied = 0;
        for (const auto& [begin, edit] : edits_) {
            result += text.substr(copied, begin - copied);
            while (edit.text.empty() && result.ends_with(' ')) result.pop_back();
            result += edit.text;
            copied = begin + edit.length;
        }
        return result += text.substr(copied);
    }

    const SourceFile& source_;
    bool z80n_;
    std::string_view word_;
    bool in_colon_ = false;
    std::optional<Notation> notation_;
    std::map<std::size_t, Edit> edits_;
};

}  // namespace

std::string lower_code_words(const SourceFile& source, bool z80n) { return Lowering(source, z80n).run(); }

}  // namespace vft::metacompiler
