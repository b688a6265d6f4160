#include "assembler/output/device.hpp"

#include <algorithm>

namespace vft::assembler {
namespace {

struct SystemVariable {
    std::string_view name;
    int address;
    std::initializer_list<int> words;
};

// The 48K's variables that are not zero while BASIC runs USR after a reset.
// clang-format off
const SystemVariable system_variables[]{
    {"KSTATE", 0x5C00, {0xFF, 0, 0xFF}},     {"REPDEL and REPPER", 0x5C09, {0x0114}},
    {"STRMS", 0x5C10, {1, 6, 11, 1, 1, 6, 16}},
    {"CHARS", 0x5C36, {0x3C00}},             {"RASP", 0x5C38, {64}},
    {"ERR_NR and FLAGS", 0x5C3A, {0xCCFF}},  {"TV_FLAG", 0x5C3C, {1}},         {"BORDCR", 0x5C48, {0x38}},
    {"VARS", 0x5C4B, {0x5CCB}},              {"CHANS", 0x5C4F, {0x5CB6}},      {"CURCHL", 0x5C51, {0x5CB6}},
    {"PROG", 0x5C53, {0x5CCB}},              {"DATADD", 0x5C57, {0x5CCA}},     {"E_LINE", 0x5C59, {0x5CCC}},
    {"K_CUR", 0x5C5B, {0x5CCC}},             {"CH_ADD", 0x5C5D, {0x5CCC}},     {"WORKSP", 0x5C61, {0x5CCE}},
    {"STKBOT", 0x5C63, {0x5CCE}},            {"STKEND", 0x5C65, {0x5CCE}},     {"MEM", 0x5C68, {0x5C92}},
    {"FLAGS2 and DF_SZ", 0x5C6A, {0x0210}},  {"UDG", 0x5C7B, {0xFF58}},
    {"P_POSN and PR_CC", 0x5C7F, {0x5B21}},  {"ECHO_E", 0x5C82, {0x1721}},     {"DF_CC", 0x5C84, {0x4000}},
    {"DF_CCL", 0x5C86, {0x50E0}},            {"S_POSN", 0x5C88, {0x1821}},     {"SPOSNL", 0x5C8A, {0x1721}},
    {"SCR_CT", 0x5C8C, {1}},                 {"ATTR_P", 0x5C8D, {0x38}},       {"ATTR_T", 0x5C8F, {0x38}},
    {"P_RAMT", 0x5CB4, {0xFFFF}},
    {"channel K", 0x5CB6, {0x09F4, 0x10A8, 'K'}},  {"channel S", 0x5CBB, {0x09F4, 0x15C4, 'S'}},
    {"channel R", 0x5CC0, {0x0F81, 0x15C4, 'R'}},  {"channel P", 0x5CC5, {0x09F4, 0x15C4, 'P'}},
    {"the ends of the channels and the variables", 0x5CCA, {0x8080}},
    {"the empty edit line", 0x5CCC, {0x800D}},
};
// clang-format on

}  // namespace

const std::vector<DeviceModel>& built_in_devices() {
    static const std::vector<DeviceModel> models = [] {
        std::vector<DeviceModel> all{{"none"},
                                     {"noslot64k", address_space, 32},
                                     {"zxspectrumnext", 0x2000, 224, {14, 15, 10, 11, 4, 5, 0, 1}},
                                     {"zxspectrum48", 0x4000, 4, {0, 1, 2, 3}, true}};
        for (int kilobytes = 128; kilobytes <= 8192; kilobytes *= 2) {
            all.push_back(
                {"zxspectrum" + std::to_string(kilobytes), 0x4000, kilobytes / 16, {7, 5, 2, 0}, true});
        }
        return all;
    }();
    return models;
}

Device::Device(DeviceModel kind, int ramtop) : model(std::move(kind)), pages_(model.page_count) {
    for (const int first : model.first_pages) slots.push_back({first});
    current_slot = static_cast<int>(slots.size()) - 1;
    if (model.starts_in_basic && ramtop >= 0) start_basic(ramtop);
}

void Device::start_basic(int ramtop) {
    constexpr int attributes = 0x5800;
    constexpr int black_on_white = 0x38;
    constexpr int err_sp = 0x5C3D;
    constexpr int ramtop_variable = 0x5CB2;
    constexpr int main_loop_return = 0x1303;
    constexpr int gosub_stack_end = 0x3E00;

    const auto put = [this](int address, std::initializer_list<int> words) {
        for (const int word : words) {
            at(address++) = low_byte(word);
            at(address++) = high_byte(word);
        }
    };
    std::fill_n(&at(attributes), 32 * 24, black_on_white);
    for (const SystemVariable& variable : system_variables) put(variable.address, variable.words);
    basic_stack = ramtop - 3;
    put(err_sp, {basic_stack});
    put(ramtop_variable, {ramtop});
    put(basic_stack, {main_loop_return, gosub_stack_end});
}

std::span<std::uint8_t> Device::page(int number) {
    Bytes& bytes = pages_[number];
    if (bytes.empty()) bytes.resize(model.page_size);
    return bytes;
}

bool Device::page_is_empty(int number) const {
    return std::all_of(pages_[number].begin(), pages_[number].end(),
                       [](std::uint8_t byte) { return byte == 0; });
}

Bytes Device::read(int address, int length) {
    Bytes bytes;
    for (const int end = address + length; address < end;) {
        const int count = std::min(end - address, model.page_size - address % model.page_size);
        append(bytes, {&at(address), static_cast<std::size_t>(count)});
        address += count;
    }
    return bytes;
}

Bytes Device::read_pages(int offset, int length) {
    Bytes bytes;
    for (const int end = offset + length; offset < end;) {
        const int count = std::min(end - offset, model.page_size - offset % model.page_size);
        append(bytes, page(offset / model.page_size).subspan(offset % model.page_size, count));
        offset += count;
    }
    return bytes;
}

}  // namespace vft::assembler
