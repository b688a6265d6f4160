#include "report/diff/decompile.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "base/text/text.hpp"
#include "language/primitives.hpp"
#include "z80/isa/disassembler.hpp"

namespace vft::report {
namespace {

constexpr int origin_table_end = 0x32;

class Decompiler {
public:
    Decompiler(const KernelParts& kernel, const KernelPart& part)
        : kernel_(kernel), image_(kernel.image()), part_(part), at_(part.xt), end_(part.xt + part.size) {}

    std::vector<Phrase> run() {
        if (kernel_.is_thread(part_)) {
            add(":", image_.body_of(0));
            read_thread();
        } else if (kernel_.has_body(part_)) {
            add("does " + value_text(image_.action_of(at_)), image_.body_of(0));
        } else if (part_.is_word) {
            if (image_.layout.threading == language::Threading::indirect) read_data(at_ + 2);
            read_code();
        } else if (part_.xt == image_.layout.origin) {
            read_data(at_ + origin_table_end);
            read_code();
        }
        read_data(end_);
        return std::move(phrases_);
    }

private:
    void add(std::string text, int size, bool is_call = false) {
        phrases_.push_back({at_ - part_.xt, std::move(text), is_call});
        at_ += size;
    }

    std::string value_text(int value) const {
        const std::string name = kernel_.name_of(value);
        if (!name.empty()) return name;
        return value < 0x100 ? std::to_string(value) : fmt::format("${:04X}", value);
    }

    std::string string_at(int address) const {
        std::string text;
        for (int index = 1; index <= image_.byte(address); ++index) {
            const std::uint8_t code = image_.byte(address + index);
            text += code >= ' ' && code <= '~' ? std::string(1, static_cast<char>(code))
                                               : fmt::format("\\{{{}}}", code);
        }
        return '"' + text + '"';
    }

    // Up to the EXIT that no branch passes, or to the machine code after (;CODE).
    void read_thread() {
        for (int furthest = at_; at_ + 2 <= end_;) {
            const KernelPart* word = kernel_.word_at(image_.cell(at_));
            if (word == nullptr) {
                add(value_text(image_.cell(at_)), 2);
                continue;
            }
            const std::string name = to_upper(word->name);
            const int operand = at_ + 2;
            // The word that COMPILE takes has no operand here.
            const bool is_compiled =
                !phrases_.empty() && equal_ignoring_case(phrases_.back().text, "COMPILE");
            switch (is_compiled ? language::Operand::none : language::operand_of(name)) {
                case language::Operand::none: add(word->name, 2, true); break;
                case language::Operand::value:
                    add(word->name + " " + value_text(image_.cell(operand)), 4, true);
                    break;
                case language::Operand::string:
                    add(word->name + " " + string_at(operand), 3 + image_.byte(operand), true);
                    break;
                case language::Operand::branch: {
                    const int target = (operand + image_.cell(operand)) & 0xFFFF;
                    furthest = std::max(furthest, target);
                    add(word->name + " " + value_text(target), 4, true);
                }
            }
            if (is_compiled) continue;
            if (name == "(;CODE)") return read_code();
            if (name == "EXIT" && at_ > furthest) return;
        }
    }

    void read_code() {
        while (at_ < end_) {
            Bytes code;
            for (int address = at_; address < std::min(at_ + 4, end_); ++address)
                code.push_back(image_.byte(address));
            const z80::Decoded decoded = z80::decode(code, static_cast<std::uint16_t>(at_));
            z80::Labels labels;
            for (const int value : decoded.values) {
                if (std::string name = kernel_.name_of(value); !name.empty())
                    labels[static_cast<std::uint16_t>(value)] = std::move(name);
            }
            add(z80::to_text(decoded, labels), decoded.encoding.length);
        }
    }

    void read_data(int limit) {
        limit = std::min(limit, end_);
        while (at_ + 2 <= limit) add(value_text(image_.cell(at_)) + " ,", 2);
        if (at_ < limit) add(fmt::format("{} C,", image_.byte(at_)), 1);
    }

    const KernelParts& kernel_;
    const language::KernelImage& image_;
    const KernelPart& part_;
    int at_;
    int end_;
    std::vector<Phrase> phrases_;
};

}  // namespace

std::vector<Phrase> decompile(const KernelParts& kernel, const KernelPart& part) {
    return Decompiler(kernel, part).run();
}

}  // namespace vft::report
