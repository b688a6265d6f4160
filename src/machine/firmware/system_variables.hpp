// The addresses of the ROM's variables, under the names that its manual gives them.
#pragma once

#include <cstdint>

namespace vft::machine::sysvar {

enum : std::uint16_t {
    last_k = 0x5C08,
    repdel = 0x5C09,
    repper = 0x5C0A,
    strms = 0x5C10,
    chars = 0x5C36,
    rasp = 0x5C38,
    err_nr = 0x5C3A,  // where IY points
    flags = 0x5C3B,
    err_sp = 0x5C3D,
    bordcr = 0x5C48,
    vars = 0x5C4B,
    chans = 0x5C4F,
    curchl = 0x5C51,
    prog = 0x5C53,
    nxtlin = 0x5C55,
    datadd = 0x5C57,
    e_line = 0x5C59,
    k_cur = 0x5C5B,
    ch_add = 0x5C5D,
    worksp = 0x5C61,
    stkbot = 0x5C63,
    stkend = 0x5C65,
    mem = 0x5C68,
    flags2 = 0x5C6A,
    df_sz = 0x5C6B,
    seed = 0x5C76,
    frames = 0x5C78,
    udg = 0x5C7B,
    df_cc = 0x5C84,
    s_posn = 0x5C88,
    scr_ct = 0x5C8C,
    attr_p = 0x5C8D,
    mask_p = 0x5C8E,
    attr_t = 0x5C8F,
    mask_t = 0x5C90,
    p_flag = 0x5C91,
    membot = 0x5C92,
    ramtop = 0x5CB2,
    p_ramt = 0x5CB4,
    end = 0x5CB6,
};

inline constexpr std::uint8_t new_key_bit = 0x20;    // in FLAGS
inline constexpr std::uint8_t caps_lock_bit = 0x08;  // in FLAGS2

}  // namespace vft::machine::sysvar
