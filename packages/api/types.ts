// railcss/types

export {};
