// The constants of GLUT, with their values in C.
export const GLUT_API_VERSION = 4;
export const GLUT_XLIB_IMPLEMENTATION = 13;

// Special keys.
export const GLUT_KEY_F1 = 1;
export const GLUT_KEY_F2 = 2;
export const GLUT_KEY_F3 = 3;
export const GLUT_KEY_F4 = 4;
export const GLUT_KEY_F5 = 5;
export const GLUT_KEY_F6 = 6;
export const GLUT_KEY_F7 = 7;
export const GLUT_KEY_F8 = 8;
export const GLUT_KEY_F9 = 9;
export const GLUT_KEY_F10 = 10;
export const GLUT_KEY_F11 = 11;
export const GLUT_KEY_F12 = 12;
export const GLUT_KEY_LEFT = 100;
export const GLUT_KEY_UP = 101;
export const GLUT_KEY_RIGHT = 102;
export const GLUT_KEY_DOWN = 103;
export const GLUT_KEY_PAGE_UP = 104;
export const GLUT_KEY_PAGE_DOWN = 105;
export const GLUT_KEY_HOME = 106;
export const GLUT_KEY_END = 107;
export const GLUT_KEY_INSERT = 108;

// Mouse buttons, their states, and entry.
export const GLUT_LEFT_BUTTON = 0;
export const GLUT_MIDDLE_BUTTON = 1;
export const GLUT_RIGHT_BUTTON = 2;
export const GLUT_DOWN = 0;
export const GLUT_UP = 1;
export const GLUT_LEFT = 0;
export const GLUT_ENTERED = 1;

// Display modes.
export const GLUT_RGB = 0;
export const GLUT_RGBA = 0;
export const GLUT_INDEX = 1;
export const GLUT_SINGLE = 0;
export const GLUT_DOUBLE = 2;
export const GLUT_ACCUM = 4;
export const GLUT_ALPHA = 8;
export const GLUT_DEPTH = 16;
export const GLUT_STENCIL = 32;
export const GLUT_MULTISAMPLE = 128;
export const GLUT_STEREO = 256;
export const GLUT_LUMINANCE = 512;

// Menu status, visibility and window status.
export const GLUT_MENU_NOT_IN_USE = 0;
export const GLUT_MENU_IN_USE = 1;
export const GLUT_NOT_VISIBLE = 0;
export const GLUT_VISIBLE = 1;
export const GLUT_HIDDEN = 0;
export const GLUT_FULLY_RETAINED = 1;
export const GLUT_PARTIALLY_RETAINED = 2;
export const GLUT_FULLY_COVERED = 3;

// Fonts. They are pointers in C; these are the numbers that GLUT gives them on Windows.
export const GLUT_STROKE_ROMAN = 0;
export const GLUT_STROKE_MONO_ROMAN = 1;
export const GLUT_BITMAP_9_BY_15 = 2;
export const GLUT_BITMAP_8_BY_13 = 3;
export const GLUT_BITMAP_TIMES_ROMAN_10 = 4;
export const GLUT_BITMAP_TIMES_ROMAN_24 = 5;
export const GLUT_BITMAP_HELVETICA_10 = 6;
export const GLUT_BITMAP_HELVETICA_12 = 7;
export const GLUT_BITMAP_HELVETICA_18 = 8;

// glutGet.
export const GLUT_WINDOW_X = 100;
export const GLUT_WINDOW_Y = 101;
export const GLUT_WINDOW_WIDTH = 102;
export const GLUT_WINDOW_HEIGHT = 103;
export const GLUT_WINDOW_BUFFER_SIZE = 104;
export const GLUT_WINDOW_STENCIL_SIZE = 105;
export const GLUT_WINDOW_DEPTH_SIZE = 106;
export const GLUT_WINDOW_RED_SIZE = 107;
export const GLUT_WINDOW_GREEN_SIZE = 108;
export const GLUT_WINDOW_BLUE_SIZE = 109;
export const GLUT_WINDOW_ALPHA_SIZE = 110;
export const GLUT_WINDOW_ACCUM_RED_SIZE = 111;
export const GLUT_WINDOW_ACCUM_GREEN_SIZE = 112;
export const GLUT_WINDOW_ACCUM_BLUE_SIZE = 113;
export const GLUT_WINDOW_ACCUM_ALPHA_SIZE = 114;
export const GLUT_WINDOW_DOUBLEBUFFER = 115;
export const GLUT_WINDOW_RGBA = 116;
export const GLUT_WINDOW_PARENT = 117;
export const GLUT_WINDOW_NUM_CHILDREN = 118;
export const GLUT_WINDOW_COLORMAP_SIZE = 119;
export const GLUT_WINDOW_NUM_SAMPLES = 120;
export const GLUT_WINDOW_STEREO = 121;
export const GLUT_WINDOW_CURSOR = 122;
export const GLUT_SCREEN_WIDTH = 200;
export const GLUT_SCREEN_HEIGHT = 201;
export const GLUT_SCREEN_WIDTH_MM = 202;
export const GLUT_SCREEN_HEIGHT_MM = 203;
export const GLUT_MENU_NUM_ITEMS = 300;
export const GLUT_DISPLAY_MODE_POSSIBLE = 400;
export const GLUT_INIT_WINDOW_X = 500;
export const GLUT_INIT_WINDOW_Y = 501;
export const GLUT_INIT_WINDOW_WIDTH = 502;
export const GLUT_INIT_WINDOW_HEIGHT = 503;
export const GLUT_INIT_DISPLAY_MODE = 504;
export const GLUT_ELAPSED_TIME = 700;
export const GLUT_WINDOW_FORMAT_ID = 123;

// glutDeviceGet.
export const GLUT_HAS_KEYBOARD = 600;
export const GLUT_HAS_MOUSE = 601;
export const GLUT_HAS_SPACEBALL = 602;
export const GLUT_HAS_DIAL_AND_BUTTON_BOX = 603;
export const GLUT_HAS_TABLET = 604;
export const GLUT_NUM_MOUSE_BUTTONS = 605;
export const GLUT_NUM_SPACEBALL_BUTTONS = 606;
export const GLUT_NUM_BUTTON_BOX_BUTTONS = 607;
export const GLUT_NUM_DIALS = 608;
export const GLUT_NUM_TABLET_BUTTONS = 609;
export const GLUT_DEVICE_IGNORE_KEY_REPEAT = 610;
export const GLUT_DEVICE_KEY_REPEAT = 611;
export const GLUT_HAS_JOYSTICK = 612;
export const GLUT_OWNS_JOYSTICK = 613;
export const GLUT_JOYSTICK_BUTTONS = 614;
export const GLUT_JOYSTICK_AXES = 615;
export const GLUT_JOYSTICK_POLL_RATE = 616;

// glutLayerGet.
export const GLUT_OVERLAY_POSSIBLE = 800;
export const GLUT_LAYER_IN_USE = 801;
export const GLUT_HAS_OVERLAY = 802;
export const GLUT_TRANSPARENT_INDEX = 803;
export const GLUT_NORMAL_DAMAGED = 804;
export const GLUT_OVERLAY_DAMAGED = 805;

// glutVideoResizeGet.
export const GLUT_VIDEO_RESIZE_POSSIBLE = 900;
export const GLUT_VIDEO_RESIZE_IN_USE = 901;
export const GLUT_VIDEO_RESIZE_X_DELTA = 902;
export const GLUT_VIDEO_RESIZE_Y_DELTA = 903;
export const GLUT_VIDEO_RESIZE_WIDTH_DELTA = 904;
export const GLUT_VIDEO_RESIZE_HEIGHT_DELTA = 905;
export const GLUT_VIDEO_RESIZE_X = 906;
export const GLUT_VIDEO_RESIZE_Y = 907;
export const GLUT_VIDEO_RESIZE_WIDTH = 908;
export const GLUT_VIDEO_RESIZE_HEIGHT = 909;

// Layers.
export const GLUT_NORMAL = 0;
export const GLUT_OVERLAY = 1;

// Modifier keys.
export const GLUT_ACTIVE_SHIFT = 1;
export const GLUT_ACTIVE_CTRL = 2;
export const GLUT_ACTIVE_ALT = 4;

// Cursors.
export const GLUT_CURSOR_RIGHT_ARROW = 0;
export const GLUT_CURSOR_LEFT_ARROW = 1;
export const GLUT_CURSOR_INFO = 2;
export const GLUT_CURSOR_DESTROY = 3;
export const GLUT_CURSOR_HELP = 4;
export const GLUT_CURSOR_CYCLE = 5;
export const GLUT_CURSOR_SPRAY = 6;
export const GLUT_CURSOR_WAIT = 7;
export const GLUT_CURSOR_TEXT = 8;
export const GLUT_CURSOR_CROSSHAIR = 9;
export const GLUT_CURSOR_UP_DOWN = 10;
export const GLUT_CURSOR_LEFT_RIGHT = 11;
export const GLUT_CURSOR_TOP_SIDE = 12;
export const GLUT_CURSOR_BOTTOM_SIDE = 13;
export const GLUT_CURSOR_LEFT_SIDE = 14;
export const GLUT_CURSOR_RIGHT_SIDE = 15;
export const GLUT_CURSOR_TOP_LEFT_CORNER = 16;
export const GLUT_CURSOR_TOP_RIGHT_CORNER = 17;
export const GLUT_CURSOR_BOTTOM_RIGHT_CORNER = 18;
export const GLUT_CURSOR_BOTTOM_LEFT_CORNER = 19;
export const GLUT_CURSOR_INHERIT = 100;
export const GLUT_CURSOR_NONE = 101;
export const GLUT_CURSOR_FULL_CROSSHAIR = 102;

// glutGetColor.
export const GLUT_RED = 0;
export const GLUT_GREEN = 1;
export const GLUT_BLUE = 2;

// Key repeat.
export const GLUT_KEY_REPEAT_OFF = 0;
export const GLUT_KEY_REPEAT_ON = 1;
export const GLUT_KEY_REPEAT_DEFAULT = 2;

// Joystick buttons.
export const GLUT_JOYSTICK_BUTTON_A = 1;
export const GLUT_JOYSTICK_BUTTON_B = 2;
export const GLUT_JOYSTICK_BUTTON_C = 4;
export const GLUT_JOYSTICK_BUTTON_D = 8;

// glutGameModeGet.
export const GLUT_GAME_MODE_ACTIVE = 0;
export const GLUT_GAME_MODE_POSSIBLE = 1;
export const GLUT_GAME_MODE_WIDTH = 2;
export const GLUT_GAME_MODE_HEIGHT = 3;
export const GLUT_GAME_MODE_PIXEL_DEPTH = 4;
export const GLUT_GAME_MODE_REFRESH_RATE = 5;
export const GLUT_GAME_MODE_DISPLAY_CHANGED = 6;
