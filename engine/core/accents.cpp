#include "core/characters.hpp"
#include "core/lists.hpp"

#include <algorithm>
#include <map>
#include <utility>

namespace lambdam {
namespace {

struct Accented {
  char32_t mark;
  /// Each letter, and then that letter with the mark. The escapes are second codes of a letter.
  std::u16string_view pairs;
};

struct MarkRun {
  char32_t first;
  int position;
};

// Unicode's canonical decompositions and combining classes, for the letters and marks of the
// notation. Unicode never changes either.
// clang-format off
constexpr std::array<Accented, 29> accentedLetters{{
    {0x300, u"AÀEÈIÌOÒUÙaàeèiìoòuùÜǛüǜNǸnǹЕЀИЍеѐиѝĒḔēḕŌṐōṑWẀwẁÂẦâầ"
            u"ĂẰăằÊỀêềÔỒôồƠỜơờƯỪưừYỲyỳἀἂἁἃἈἊἉἋἐἒἑἓἘἚἙἛἠἢἡἣἨἪἩἫἰἲἱἳ"
            u"ἸἺἹἻὀὂὁὃὈὊὉὋὐὒὑὓὙὛὠὢὡὣὨὪὩὫαὰεὲηὴιὶοὸυὺωὼΑᾺ"},
    {0x301, u"AÁEÉIÍOÓUÚYÝaáeéiíoóuúyýCĆcćLĹlĺNŃnńRŔrŕSŚsśZŹzźÜǗüǘ"
            u"GǴgǵÅǺåǻÆǼæǽØǾøǿΑΆΕΈΗΉΙΊΟΌΥΎΩΏϊΐαάεέηήιίϋΰοόυύωώϒϓГЃ"
            u"КЌгѓкќÇḈçḉĒḖēḗÏḮïḯKḰkḱMḾmḿÕṌõṍŌṒōṓPṔpṕŨṸũṹWẂwẃÂẤâấĂẮ"
            u"ăắÊẾêếÔỐôốƠỚơớƯỨưứἀἄἁἅἈἌἉἍἐἔἑἕἘἜἙἝἠἤἡἥἨἬἩἭἰἴἱἵἸἼἹἽὀὄ"
            u"ὁὅὈὌὉὍὐὔὑὕὙὝὠὤὡὥὨὬὩὭ"
            u"α\u1F71ε\u1F73η\u1F75ι\u1F77ο\u1F79υ\u1F7Bω\u1F7DΑ\u1FBB"},
    {0x302, u"AÂEÊIÎOÔUÛaâeêiîoôuûCĈcĉGĜgĝHĤhĥJĴjĵSŜsŝWŴwŵYŶyŷZẐzẑ"
            u"ẠẬạậẸỆẹệỌỘọộ"},
    {0x303, u"AÃNÑOÕaãnñoõIĨiĩUŨuũVṼvṽÂẪâẫĂẴăẵEẼeẽÊỄêễÔỖôỗƠỠơỡƯỮưữ"
            u"YỸyỹ"},
    {0x304, u"AĀaāEĒeēIĪiīOŌoōUŪuūÜǕüǖÄǞäǟȦǠȧǡÆǢæǣǪǬǫǭÖȪöȫÕȬõȭȮȰȯȱ"
            u"YȲyȳИӢиӣУӮуӯGḠgḡḶḸḷḹṚṜṛṝαᾱΑᾹ"},
    {0x306, u"AĂaăEĔeĕGĞgğIĬiĭOŎoŏUŬuŭУЎИЙийуўЖӁжӂАӐаӑЕӖеӗȨḜȩḝẠẶạặ"
            u"αᾰΑᾸ"},
    {0x307, u"CĊcċEĖeėGĠgġIİZŻzżAȦaȧOȮoȯBḂbḃDḊdḋFḞfḟHḢhḣMṀmṁNṄnṅPṖ"
            u"pṗRṘrṙSṠsṡŚṤśṥŠṦšṧṢṨṣṩTṪtṫWẆwẇXẊxẋYẎyẏſẛ"},
    {0x308, u"AÄEËIÏOÖUÜaäeëiïoöuüyÿYŸΙΪΥΫιϊυϋϒϔЕЁІЇеёіїАӒаӓӘӚәӛЖӜ"
            u"жӝЗӞзӟИӤиӥОӦоӧӨӪөӫЭӬэӭУӰуӱЧӴчӵЫӸыӹHḦhḧÕṎõṏŪṺūṻWẄwẅXẌ"
            u"xẍtẗ"},
    {0x309, u"AẢaảÂẨâẩĂẲăẳEẺeẻÊỂêểIỈiỉOỎoỏÔỔôổƠỞơởUỦuủƯỬưửYỶyỷ"},
    {0x30A, u"AÅaåUŮuůwẘyẙ"},
    {0x30B, u"OŐoőUŰuűУӲуӳ"},
    {0x30C, u"CČcčDĎdďEĚeěLĽlľNŇnňRŘrřSŠsšTŤtťZŽzžAǍaǎIǏiǐOǑoǒUǓuǔ"
            u"ÜǙüǚGǦgǧKǨkǩƷǮʒǯjǰHȞhȟ"},
    {0x30F, u"AȀaȁEȄeȅIȈiȉOȌoȍRȐrȑUȔuȕѴѶѵѷ"},
    {0x311, u"AȂaȃEȆeȇIȊiȋOȎoȏRȒrȓUȖuȗ"},
    {0x313, u"αἀΑἈεἐΕἘηἠΗἨιἰΙἸοὀΟὈυὐωὠΩὨ"},
    {0x314, u"αἁΑἉεἑΕἙηἡΗἩιἱΙἹοὁΟὉυὑΥὙωὡΩὩ"},
    {0x31B, u"OƠoơUƯuư"},
    {0x323, u"BḄbḅDḌdḍHḤhḥKḲkḳLḶlḷMṂmṃNṆnṇRṚrṛSṢsṣTṬtṭVṾvṿWẈwẉZẒzẓ"
            u"AẠaạEẸeẹIỊiịOỌoọƠỢơợUỤuụƯỰưựYỴyỵ"},
    {0x324, u"UṲuṳ"},
    {0x325, u"AḀaḁ"},
    {0x326, u"SȘsșTȚtț"},
    {0x327, u"CÇcçGĢgģKĶkķLĻlļNŅnņRŖrŗSŞsşTŢtţEȨeȩDḐdḑHḨhḩ"},
    {0x328, u"AĄaąEĘeęIĮiįUŲuųOǪoǫ"},
    {0x32D, u"DḒdḓEḘeḙLḼlḽNṊnṋTṰtṱUṶuṷ"},
    {0x32E, u"HḪhḫ"},
    {0x330, u"EḚeḛIḬiḭUṴuṵ"},
    {0x331, u"BḆbḇDḎdḏKḴkḵLḺlḻNṈnṉRṞrṟTṮtṯZẔzẕhẖ"},
    {0x342, u"ἀἆἁἇἈἎἉἏἠἦἡἧἨἮἩἯἰἶἱἷἸἾἹἿὐὖὑὗὙὟὠὦὡὧὨὮὩὯαᾶ"},
    {0x345, u"ἀᾀἁᾁἂᾂἃᾃἄᾄἅᾅἆᾆἇᾇἈᾈἉᾉἊᾊἋᾋἌᾌἍᾍἎᾎἏᾏἠᾐἡᾑἢᾒἣᾓἤᾔἥᾕἦᾖἧᾗἨᾘἩᾙ"
            u"ἪᾚἫᾛἬᾜἭᾝἮᾞἯᾟὠᾠὡᾡὢᾢὣᾣὤᾤὥᾥὦᾦὧᾧὨᾨὩᾩὪᾪὫᾫὬᾬὭᾭὮᾮὯᾯὰᾲαᾳάᾴᾶᾷ"
            u"Αᾼ"},
}};
constexpr std::array<MarkRun, 31> markRuns{{
    {0x300, 230}, {0x315, 232}, {0x316, 220}, {0x31A, 232}, {0x31B, 216}, {0x31C, 220},
    {0x321, 202}, {0x323, 220}, {0x327, 202}, {0x329, 220}, {0x334, 1}, {0x339, 220},
    {0x33D, 230}, {0x345, 240}, {0x346, 230}, {0x347, 220}, {0x34A, 230}, {0x34D, 220},
    {0x34F, 0}, {0x350, 230}, {0x353, 220}, {0x357, 230}, {0x358, 232}, {0x359, 220},
    {0x35B, 230}, {0x35C, 233}, {0x35D, 234}, {0x35F, 233}, {0x360, 234}, {0x362, 233},
    {0x363, 230},
}};
// clang-format on

/// Marks in different positions, such as above and below, may be written in either order. 0 for
/// what no mark may pass.
int positionOf(char32_t code) {
  int position = 0;
  for (const MarkRun& run : markRuns)
    if (isCombiningMark(code) && run.first <= code) position = run.position;
  return position;
}

/// `letter` with `mark` as one character, or 0.
char32_t withMark(char32_t letter, char32_t mark) {
  for (const Accented& row : accentedLetters)
    for (std::size_t at = 0; row.mark == mark && at < row.pairs.size(); at += 2)
      if (char32_t{row.pairs[at]} == letter) return row.pairs[at + 1];
  return 0;
}

/// Takes the last mark off `letter` and gives it, or 0.
char32_t takeMark(char32_t& letter) {
  for (const Accented& row : accentedLetters)
    for (std::size_t at = 0; letter >= 0x80 && at < row.pairs.size(); at += 2)
      if (char32_t{row.pairs[at + 1]} == letter) {
        letter = row.pairs[at];
        return row.mark;
      }
  return 0;
}

std::u32string partsOf(char32_t code) {
  switch (code) {
  case 0x340: return U"\u0300";
  case 0x341: return U"\u0301";
  case 0x343: return U"\u0313";
  case 0x344: return U"\u0308\u0301";
  default: break;
  }
  std::u32string marks;
  while (const char32_t mark = takeMark(code)) marks.insert(marks.begin(), mark);
  return code + marks;
}

} // namespace

std::u32string decomposeAccents(std::string_view word) {
  std::u32string codes;
  std::multimap<int, char32_t> marksByPosition;
  const auto writeMarks = [&] {
    for (const auto& entry : std::exchange(marksByPosition, {})) codes += entry.second;
  };
  for (std::size_t at = 0; at < word.size(); at += std::max(characterAt(word, at).bytes, 1U)) {
    for (const char32_t code : partsOf(characterAt(word, at).code)) {
      if (positionOf(code) > 0) {
        marksByPosition.emplace(positionOf(code), code);
      } else {
        writeMarks();
        codes += code;
      }
    }
  }
  writeMarks();
  return codes;
}

void composeAccents(std::string& word) {
  // The first bytes of the marks, and of the letters that have a second code. clang 19 miscompiles
  // find_first_of on such bytes.
  const auto mayChange = [](unsigned char byte) {
    return byte == 0xCC || byte == 0xCD || byte == 0xE1;
  };
  if (!some(word, mayChange)) return;
  std::u32string codes;
  std::size_t letter = 0;
  for (const char32_t code : decomposeAccents(word)) {
    const bool reachesLetter = !codes.empty() && positionOf(codes.back()) < positionOf(code);
    if (const char32_t composed = reachesLetter ? withMark(codes[letter], code) : 0) {
      codes[letter] = composed;
      continue;
    }
    if (positionOf(code) == 0) letter = codes.size();
    codes += code;
  }
  word.clear();
  for (const char32_t code : codes) appendCharacter(word, code);
}

} // namespace lambdam
