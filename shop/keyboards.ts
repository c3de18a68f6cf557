// A scanner presses keys, and nearly all come set up for an American keyboard. The computer reads those keys by its own
// layout, so that the label `R-0012` arrives as `R*0012` in Turkey and as `R)àà&é` in France.

/** The keys that codes are made of, without Shift and then with it. */
const AMERICAN = "1234567890-qwertyuiopasdfghjklzxcvbnm./ _QWERTYUIOPASDFGHJKLZXCVBNM";

/** What the same keys type elsewhere. */
const LAYOUTS = {
  turkishQ: "1234567890*qwertyuıopasdfghjklzxcvbnmç. ?QWERTYUIOPASDFGHJKLZXCVBNM",
  turkishF: "1234567890/fgğıodrnhpuieaütkmljövcçzs., ?FGĞIODRNHPUİEAÜTKMLJÖVCÇZS",
  italianSpanishPortuguese: "1234567890'qwertyuiopasdfghjklzxcvbnm.- ?QWERTYUIOPASDFGHJKLZXCVBNM",
  brazilian: "1234567890-qwertyuiopasdfghjklzxcvbnm.; _QWERTYUIOPASDFGHJKLZXCVBNM",
  nordic: "1234567890+qwertyuiopasdfghjklzxcvbnm.- ?QWERTYUIOPASDFGHJKLZXCVBNM",
  german: "1234567890ßqwertzuiopasdfghjklyxcvbnm.- ?QWERTZUIOPASDFGHJKLYXCVBNM",
  swiss: "1234567890'qwertzuiopasdfghjklyxcvbnm.- ?QWERTZUIOPASDFGHJKLYXCVBNM",
  czech: "+ěščřžýáíé=qwertzuiopasdfghjklyxcvbnm.- %QWERTZUIOPASDFGHJKLYXCVBNM",
  french: `&é"'(-è_çà)azertyuiopqsdfghjklwxcvbn,:! °AZERTYUIOPQSDFGHJKLWXCVBN?`,
  belgian: `&é"'(§è!çà)azertyuiopqsdfghjklwxcvbn,:= °AZERTYUIOPQSDFGHJKLWXCVBN?`,
  greek: "1234567890-;ςερτυθιοπασδφγηξκλζχψωβνμ./ _:ΣΕΡΤΥΘΙΟΠΑΣΔΦΓΗΞΚΛΖΧΨΩΒΝΜ",
  russian: "1234567890-йцукенгшщзфывапролдячсмитью. _ЙЦУКЕНГШЩЗФЫВАПРОЛДЯЧСМИТЬ",
};

/** What a label may say, given what its scan typed: that text first, then its reading on each layout. */
export function readingsOfScan(typed: string): string[] {
  // Of two keys that type the same letter, as Greek's W and S do, the later is the likelier in a code.
  const readOn = (layout: string): string => typed.replaceAll(/./gu, (key) => AMERICAN[layout.lastIndexOf(key)] ?? key);
  return [...new Set([typed, ...Object.values(LAYOUTS).map(readOn)])];
}
