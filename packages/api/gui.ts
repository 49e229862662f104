// railcss/gui

export {};
