// railcss/lexer

export { CommentStyle, Feature, Kind, Lexer, type Token, Whitespace } from '../lexer/index.js';
